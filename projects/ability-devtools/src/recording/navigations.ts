import { EnvironmentInjector, inject } from '@angular/core';
import { Router, ROUTES } from '@angular/router';
import { type ɵGuardDecision, type ɵNavigationResult, ɵNavigationTracker } from 'ng-ability';
import type { Mask } from '../snapshots/mask';
import type { AppStorage } from '../storage/app-storage';
import type { CheckLog } from './check-log';
import type { CheckRow } from './check-row';
import { type Denial, describeDenial } from './describe-denial';
import { type Refusal, StoredRefusal } from './refusal';

/** A refusal that does not count yet. Its URLs are masked at the end, when their routes have loaded. */
interface OpenRefusal extends Omit<Refusal, 'endedAt'> {
  /** The call of our guard. */
  readonly call?: object;
}

/** The navigation that is running. */
interface Attempt {
  url: string;
  phase: 'matching' | 'guards' | 'resolvers' | 'done';
  /** The last check from the app's code that was not allowed in this phase. */
  denial?: Denial;
}

/** A navigation that starts this soon after another has failed is the error handler's. */
const HANDLER_MS = 50;

/** Follows the router: where the present page began, and what was last refused. */
export class Navigations {
  lastRefusal: Refusal | undefined;
  /** The log's clock when the way to the present page began. */
  pageStart = 0;

  readonly #injector = inject(EnvironmentInjector);
  readonly #stored: StoredRefusal;
  #router: Router | undefined;
  #chainStart: number | undefined;
  #path: string | undefined;
  /** It counts once the router rests, since a handler may yet let the user in. */
  #open: OpenRefusal | undefined;
  #failed: { open: OpenRefusal; chainStart: number | undefined; at: number } | undefined;
  #latestId = 0;
  #attempt: Attempt | undefined;

  constructor(
    private readonly log: CheckLog,
    private readonly mask: Mask,
    storage: AppStorage,
  ) {
    this.#stored = new StoredRefusal(storage);
    this.lastRefusal = this.#stored.read();
  }

  /** The app's router, if it has routes. Ask only once its initializers are done, or it is built too early. */
  router(): Router | undefined {
    if (!this.#router && this.#injector.get(ROUTES, null)) {
      this.#router = this.#injector.get(Router);
      // It may have started its first navigation already.
      this.#chainStart = this.#router.navigated ? undefined : 0;
      // It may be a test's stub.
      if (typeof this.#router.events?.subscribe === 'function') {
        this.#follow(this.#injector.get(ɵNavigationTracker));
      }
    }
    return this.#router;
  }

  dismiss(): void {
    this.#setLastRefusal(undefined);
  }

  /** Hears what one of our guards has decided. */
  judged({ call, decision, name, url, isLater }: ɵGuardDecision, row: CheckRow | undefined): void {
    const router = this.router();
    if (decision.allowed) {
      this.#open = this.#open?.call === call ? undefined : this.#open;
    } else if (router && this.#isOpenTo(url, name)) {
      this.#open = {
        call,
        at: Date.now(),
        guard: name,
        verb: isLater ? 'closed' : 'refused',
        from: router.navigated && !isLater ? router.url : undefined,
        refused: url,
        ...describeDenial(decision, row, this.mask),
      };
    }
  }

  /** Hears of a check from the app's code, outside any template or effect. A guard of the app's may be asking. */
  asked(row: CheckRow): void {
    if (this.#attempt && !row.answer.decision.allowed) {
      this.#attempt.denial = describeDenial(row.answer.decision, row, this.mask);
    }
  }

  #follow(tracker: ɵNavigationTracker): void {
    const enter = (phase: Attempt['phase'], url = this.#attempt?.url): void => {
      this.#attempt = url === undefined ? undefined : { phase, url };
    };
    tracker.follow({
      started: ({ id, url }) => {
        this.#start(id);
        enter('matching', url);
      },
      guardsStarted: ({ urlAfterRedirects }) => enter('guards', urlAfterRedirects),
      guardsPassed: () => enter('resolvers'),
      resolved: () => enter('done'),
      ended: (result) => this.#end(result),
    });
  }

  /** The first refusal on a way counts, unless it was a `canMatch` that only led to the next route. */
  #isOpenTo(url: string, guard: string): boolean {
    const open = this.#open;
    return (
      !open ||
      (open.guard === 'canMatch' &&
        open.verb === 'refused' &&
        open.refused === url &&
        guard !== 'canMatch')
    );
  }

  #start(id: number): void {
    if (this.#failed && Date.now() - this.#failed.at < HANDLER_MS) {
      this.#open = this.#failed.open;
      this.#chainStart = this.#failed.chainStart;
    }
    this.#latestId = id;
    this.#failed = undefined;
    this.#chainStart ??= this.log.clock;
  }

  #end(result: ɵNavigationResult): void {
    const { id, reason } = result;
    if (reason === 'arrived') {
      this.#arrive(this.#router!.url);
    } else if (reason === 'skipped') {
      this.#rest(undefined);
    } else if (reason !== 'failed') {
      this.#interrupted(result);
      if (reason === 'refused') {
        this.#rest(undefined);
      }
    } else if (id >= this.#latestId) {
      const open = this.#open;
      this.#failed = open && { open, chainStart: this.#chainStart, at: Date.now() };
      this.#rest(undefined);
    }
  }

  /** The router has given up. If none of our guards has denied, it was the app's doing. */
  #interrupted({ reason, wasDeactivating }: ɵNavigationResult): void {
    const [attempt, router] = [this.#attempt, this.#router!];
    const isOvertaken = reason === 'overtaken';
    // While routes are matched, our own canMatch may have refused, and a user often clicks on.
    const isUnclear = attempt?.phase === 'matching' && (isOvertaken || !!this.#open);
    if (!attempt || attempt.phase === 'done' || isUnclear) {
      return;
    }
    const part = attempt.phase === 'resolvers' ? 'resolver' : 'guard';
    const kind = wasDeactivating ? 'canDeactivate guard' : part;
    const guard = isOvertaken ? 'Another navigation' : `A ${kind} of the app’s`;
    if (this.#isOpenTo(attempt.url, guard)) {
      this.#open = {
        at: Date.now(),
        guard,
        verb: isOvertaken ? 'overtook' : 'refused',
        from: router.navigated ? router.url : undefined,
        refused: attempt.url,
        ...attempt.denial,
        verdict: verdictOn(attempt, isOvertaken),
      };
    }
  }

  #arrive(url: string): void {
    const path = url.replace(/[?#].*/s, '');
    // A page that live guards closed keeps its guard's row.
    const start =
      this.#open?.verb === 'closed' ? this.log.get(this.#open.check?.key ?? '')?.seen : undefined;
    this.pageStart =
      path === this.#path ? this.pageStart : start ? start - 1 : (this.#chainStart ?? 0);
    this.#path = path;
    this.#rest(url);
  }

  #rest(url: string | undefined): void {
    const open = this.#open;
    this.#chainStart = this.#attempt = undefined;
    // Closing an open page may take several tries.
    if (open && (url || open.verb !== 'closed')) {
      this.#open = undefined;
      // After canMatch, the same URL is another route.
      if (url !== open.refused || open.guard === 'canMatch') {
        this.#setLastRefusal({
          ...open,
          from: open.from && this.mask.text(open.from),
          refused: this.mask.text(open.refused),
          endedAt: url && this.mask.text(url),
        });
      }
    }
    this.log.publish();
  }

  #setLastRefusal(refusal: Refusal | undefined): void {
    this.lastRefusal = refusal;
    this.#stored.write(refusal);
    this.log.publish();
  }
}

/** It is known when the app made a check, but not what it did with the answer. */
function verdictOn({ denial, phase }: Attempt, isOvertaken: boolean): string {
  if (denial?.check) {
    const { action, target } = denial.check.question;
    return `Meanwhile the app asked ${action} ${target}. ${denial.verdict}`;
  }
  const running = phase === 'resolvers' ? 'Resolvers' : 'Guards';
  return isOvertaken
    ? `${running} were running. One of the app’s may have called navigate()`
    : 'No ability denied';
}
