import { EnvironmentInjector, inject } from '@angular/core';
import {
  GuardsCheckEnd,
  GuardsCheckStart,
  NavigationCancel,
  NavigationCancellationCode,
  NavigationEnd,
  NavigationError,
  NavigationSkipped,
  NavigationStart,
  Router,
  ROUTES,
} from '@angular/router';
import type { AbilityOutcome, ɵGuardDecision } from 'ng-ability';
import { ɵclassName } from 'ng-ability/policy';
import type { Mask } from '../snapshots/mask';
import type { CheckLog } from './check-log';
import type { CheckRow } from './check-row';

/** A navigation that a guard refused, or a page that it closed. URLs are masked when they are read. */
export interface Refusal {
  readonly at: number;
  readonly guard: string;
  readonly verb: 'refused' | 'closed' | 'overtook';
  /** Absent for the app's first navigation. */
  readonly from: (() => string) | undefined;
  readonly refused: () => string;
  /** Absent if the user stayed where they were. */
  readonly endedAt?: () => string;
  /** Absent if no ability guard decided. */
  readonly outcome?: AbilityOutcome;
  readonly decider?: string;
  readonly reason?: string;
  readonly rowKey?: string;
}

interface OpenRefusal {
  readonly url: string;
  readonly call?: object;
  readonly refusal: Refusal;
}

/** A navigation that starts this soon after another has failed is the error handler's. */
const HANDLER_MS = 50;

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
  #open: OpenRefusal | undefined;
  #failed: { open: OpenRefusal; chainStart: number | undefined; at: number } | undefined;
  #latestId = 0;
  /** The URL whose guards the router is running. */
  #guarded: string | undefined;

  constructor(
    private readonly log: CheckLog,
    private readonly mask: Mask,
  ) {}

  /** The app's router, if it has routes. Ask only once the app has started, or it is built too early. */
  router(): Router | undefined {
    if (!this.#router && this.#injector.get(ROUTES, null)) {
      // It may be a test's stub.
      this.#router = this.#injector.get(Router);
      // It may have started its first navigation already.
      this.#chainStart = this.#router.navigated ? undefined : 0;
      this.#router.events?.subscribe?.((event) => this.#follow(event));
    }
    return this.#router;
  }

  judged(verdict: ɵGuardDecision, row: CheckRow | undefined): void {
    const router = this.router();
    const { decision, name, url, isLater } = verdict;
    if (decision.allowed) {
      this.#open = this.#open?.call === verdict.call ? undefined : this.#open;
    } else if (router && this.#isOpenTo(url, name)) {
      const cause = row?.answer.cause;
      const reason =
        decision.reason === undefined
          ? row?.answer.error
          : this.mask.text(String(decision.reason), 1000);
      const refusal: Refusal = {
        at: Date.now(),
        guard: name,
        verb: isLater ? 'closed' : 'refused',
        from: router.navigated && !isLater ? this.mask.later(router.url) : undefined,
        refused: this.mask.later(url),
        outcome: cause?.outcome ?? decision.outcome,
        decider: cause ? cause.ability : decision.ability && ɵclassName(decision.ability),
        reason: cause?.reason ?? reason,
        rowKey: row?.key,
      };
      this.#open = { url, call: verdict.call, refusal };
    }
  }

  /** The first refusal on a way counts, unless it was a `canMatch` that only led to the next route. */
  #isOpenTo(url: string, guard: string): boolean {
    const open = this.#open;
    return (
      !open ||
      (open.refusal.guard === 'canMatch' &&
        open.refusal.verb === 'refused' &&
        open.url === url &&
        guard !== 'canMatch')
    );
  }

  /** The router gave up while guards ran. If none of ours has denied, it was the app's doing. */
  #interrupted(url: string, isOvertaken: boolean): void {
    const router = this.#router!;
    const guard = isOvertaken ? 'Another navigation' : 'A guard of the app’s';
    if (this.#isOpenTo(url, guard)) {
      const refusal: Refusal = {
        at: Date.now(),
        guard,
        verb: isOvertaken ? 'overtook' : 'refused',
        from: router.navigated ? this.mask.later(router.url) : undefined,
        refused: this.mask.later(url),
      };
      this.#open = { url, refusal };
    }
  }

  #follow(event: unknown): void {
    if (event instanceof NavigationStart) {
      this.#start(event.id);
    } else if (event instanceof GuardsCheckStart) {
      this.#guarded = event.urlAfterRedirects;
    } else if (event instanceof GuardsCheckEnd && event.shouldActivate) {
      this.#guarded = undefined;
    } else if (event instanceof NavigationEnd) {
      this.#arrive(event.urlAfterRedirects);
    } else if (event instanceof NavigationCancel) {
      const isOvertaken = event.code === NavigationCancellationCode.SupersededByNewNavigation;
      if (this.#guarded !== undefined) {
        this.#interrupted(this.#guarded, isOvertaken);
      }
      if (!isOvertaken && event.code !== NavigationCancellationCode.Redirect) {
        this.#rest(undefined);
      }
    } else if (event instanceof NavigationError && event.id >= this.#latestId) {
      this.#failed = this.#open && {
        open: this.#open,
        chainStart: this.#chainStart,
        at: Date.now(),
      };
      this.#rest(undefined);
    } else if (event instanceof NavigationSkipped) {
      this.#rest(undefined);
    }
  }

  #start(id: number): void {
    if (this.#failed && Date.now() - this.#failed.at < HANDLER_MS) {
      this.#open = this.#failed.open;
      this.#chainStart = this.#failed.chainStart;
    }
    this.#latestId = id;
    this.#failed = this.#guarded = undefined;
    this.#chainStart ??= this.log.clock;
  }

  #arrive(url: string): void {
    const path = url.replace(/[?#].*/s, '');
    const refusal = this.#open?.refusal;
    // A page that live guards closed keeps its guard's row.
    const start = refusal?.verb === 'closed' ? this.log.get(refusal.rowKey ?? '')?.seen : undefined;
    this.pageStart =
      path === this.#path ? this.pageStart : start ? start - 1 : (this.#chainStart ?? 0);
    this.#path = path;
    this.#rest(url);
  }

  #rest(url: string | undefined): void {
    const open = this.#open;
    this.#chainStart = this.#guarded = undefined;
    // Closing an open page may take several tries.
    if (open && (url || open.refusal.verb !== 'closed')) {
      this.#open = undefined;
      // After canMatch, the same URL is another route.
      if (url !== open.url || open.refusal.guard === 'canMatch') {
        this.lastRefusal = { ...open.refusal, endedAt: url ? this.mask.later(url) : undefined };
      }
    }
    this.log.publish();
  }
}
