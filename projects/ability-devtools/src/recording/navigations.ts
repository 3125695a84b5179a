import { EnvironmentInjector, inject } from '@angular/core';
import {
  NavigationCancel,
  NavigationCancellationCode,
  NavigationEnd,
  NavigationError,
  NavigationSkipped,
  NavigationStart,
  Router,
  ROUTES,
} from '@angular/router';
import type { AbilityOutcome, ɵGuardVerdict } from 'ng-ability';
import { ɵclassName } from 'ng-ability/policy';
import type { Mask } from '../snapshots/mask';
import type { CheckLog } from './check-log';
import type { CheckRow } from './check-row';

/** A navigation that a guard refused, or a page that it closed. URLs are masked when they are read. */
export interface Refusal {
  readonly at: number;
  readonly guard: string;
  readonly wasOpen: boolean;
  /** Absent for the app's first navigation. */
  readonly from: (() => string) | undefined;
  readonly refused: () => string;
  /** Absent if the user stayed where they were. */
  readonly endedAt?: () => string;
  readonly outcome: AbilityOutcome;
  readonly decider: string | undefined;
  readonly reason: string | undefined;
  readonly rowKey: string | undefined;
}

/** Follows the router: where the present page began, and what a guard last refused. */
export class Navigations {
  lastRefusal: Refusal | undefined;
  /** The log's clock when the way to the present page began. */
  pageStart = 0;

  readonly #injector = inject(EnvironmentInjector);
  #router: Router | undefined;
  #chainStart: number | undefined;
  #path: string | undefined;
  /** It counts once the router rests, since a handler may yet let the user in. */
  #open: { verdict: ɵGuardVerdict; refusal: Refusal } | undefined;

  constructor(
    private readonly log: CheckLog,
    private readonly mask: Mask,
  ) {}

  /** The app's router, if it has routes. Ask only once the app has started, or it is built too early. */
  router(): Router | undefined {
    if (!this.#router && this.#injector.get(ROUTES, null)) {
      // It may be a test's stub.
      this.#router = this.#injector.get(Router);
      this.#router.events?.subscribe?.((event) => this.#follow(event));
    }
    return this.#router;
  }

  judged(verdict: ɵGuardVerdict, row: CheckRow | undefined): void {
    const router = this.router();
    const { decision, name, url, isLater } = verdict;
    if (decision.allowed) {
      this.#open = this.#open?.verdict.call === verdict.call ? undefined : this.#open;
    } else if (router && !this.#open) {
      const cause = row?.answer.cause;
      const reason =
        decision.reason === undefined
          ? row?.answer.error
          : this.mask.text(String(decision.reason), 1000);
      const refusal: Refusal = {
        at: Date.now(),
        guard: name,
        wasOpen: isLater,
        from: router.navigated && !isLater ? this.mask.later(router.url) : undefined,
        refused: this.mask.later(url),
        outcome: cause?.outcome ?? decision.outcome,
        decider: cause ? cause.ability : decision.ability && ɵclassName(decision.ability),
        reason: cause?.reason ?? reason,
        rowKey: row?.key,
      };
      this.#open = { verdict, refusal };
    }
  }

  #follow(event: unknown): void {
    if (event instanceof NavigationStart) {
      this.#chainStart ??= this.log.clock;
    } else if (event instanceof NavigationEnd) {
      const path = event.urlAfterRedirects.replace(/[?#].*/s, '');
      // A page that live guards closed keeps its guard's row.
      const start = this.#open?.verdict.isLater
        ? this.log.get(this.#open.refusal.rowKey ?? '')?.seen
        : undefined;
      this.pageStart =
        path === this.#path ? this.pageStart : start ? start - 1 : (this.#chainStart ?? 0);
      this.#path = path;
      this.#rest(event.urlAfterRedirects);
    } else if (
      event instanceof NavigationError ||
      event instanceof NavigationSkipped ||
      (event instanceof NavigationCancel &&
        event.code !== NavigationCancellationCode.Redirect &&
        event.code !== NavigationCancellationCode.SupersededByNewNavigation)
    ) {
      this.#rest(undefined);
    }
  }

  #rest(url: string | undefined): void {
    const { verdict, refusal } = this.#open ?? {};
    this.#chainStart = undefined;
    // Closing an open page may take several tries.
    if (verdict && (url || !verdict.isLater)) {
      this.#open = undefined;
      // After canMatch, the same URL is another route.
      if (url !== verdict.url || verdict.name === 'canMatch') {
        this.lastRefusal = { ...refusal!, endedAt: url ? this.mask.later(url) : undefined };
      }
    }
    this.log.publish();
  }
}
