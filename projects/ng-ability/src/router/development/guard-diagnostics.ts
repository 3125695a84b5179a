import { inject, type Injector, untracked } from '@angular/core';
import {
  type ActivatedRouteSnapshot,
  RedirectCommand,
  Router,
  type RouterStateSnapshot,
  UrlTree,
} from '@angular/router';
import {
  type AbilityDecision,
  ɵclassName as className,
  ɵdescribeSubject as describeSubject,
  ɵfreshly as freshly,
} from 'ng-ability/policy';
import { ABILITY_SCOPE } from '../../injection/ability-scope';
import type { ObservedSteps } from '../../injection/listener/decision-observer';
import type { GuardDetails } from '../../development/source-details';
import { ABILITY_HOOKS } from '../../development/ability-hook';
import { DevelopmentWarnings } from '../../development/development-warnings';
import { NavigationTracker } from '../navigation-tracker';
import { COMBINING_FIX } from './guard-messages';
import { LinkDiagnostics } from './link-diagnostics';

/** What the diagnostics read of a guard's call. */
interface DescribedCall {
  readonly activation?: readonly [route: ActivatedRouteSnapshot, state: unknown];
  readonly match?: GuardDetails['route'];
  readonly isChild?: boolean;
}

/** Names one call of a guard for the inspector, and warns of its likely mistakes. */
export class GuardDiagnostics {
  // All injected now: a live guard checks again after its route's injector may have gone.
  readonly #router = inject(Router);
  readonly #scope = inject(ABILITY_SCOPE);
  readonly #warnings = inject(DevelopmentWarnings);
  readonly #links = inject(LinkDiagnostics);
  readonly #hooks = new Set(inject(ABILITY_HOOKS, { optional: true }));
  /** Set once the guard has allowed it. */
  #openedUrl: string | undefined;
  readonly #name: string;

  /** @param isStrict - Whether the app uses `provideAuthorization()`. */
  constructor(
    private readonly subject: unknown,
    private readonly call: DescribedCall,
    private readonly isStrict: boolean,
  ) {
    this.#name = call.isChild ? 'canActivateChild' : call.activation ? 'canActivate' : 'canMatch';
  }

  details(): GuardDetails {
    const { call } = this;
    const route = call.activation?.[0] ?? call.match;
    return { kind: 'guard', name: this.#name, url: this.#url(), route, call };
  }

  /** Gives the same steps, and hears through them of each check and of the guard's decision. */
  aroundGuard<S extends ObservedSteps>(steps: S): S {
    const check: ObservedSteps['check'] = (thing) => {
      const decision = steps.check(thing);
      this.#checked(decision);
      return decision;
    };
    const conclude: ObservedSteps['conclude'] = (decision, loaded) => {
      if (decision.outcome === 'pending' && !decision.ability) {
        // Without a user no check has been made. This one gives the inspector a row for the guard.
        freshly(() => steps.check(loaded?.thing));
      }
      this.#decided(decision, loaded);
      return steps.conclude(decision, loaded);
    };
    return { ...steps, check, conclude };
  }

  /** @param loaded - Absent if the guard takes no thing, or timed out without it. */
  #decided(decision: AbilityDecision, loaded: { readonly thing: unknown } | undefined): void {
    const { outcome, ability } = decision;
    const navigation = untracked(this.#router.currentNavigation);
    if (navigation && outcome !== 'allowed' && outcome !== 'pending') {
      this.#links.refused(this.#router.serializeUrl(navigation.initialUrl));
    }
    if (outcome === 'pending') {
      this.#warnOfTimeout(ability);
    } else if (outcome === 'allowed' && loaded && (loaded.thing ?? null) === null) {
      // canActivateChild is also called for each route on the way to the one that has the thing.
      if (ability && !(this.call.isChild && this.call.activation?.[0].firstChild)) {
        this.#warnOfMissingThing(loaded.thing);
      }
    } else if (ability && (outcome === 'denied' || outcome === 'blocked')) {
      this.#warnIfUserNotLoaded();
    }
    if (navigation) {
      this.#announce(decision, this.#url(), false);
      this.#openedUrl = decision.allowed ? this.#url() : undefined;
    }
  }

  #checked(decision: AbilityDecision): void {
    if (this.#openedUrl && decision.outcome !== 'pending') {
      this.#announce(decision, this.#openedUrl, true);
    }
  }

  #announce(decision: AbilityDecision, url: string, isLater: boolean): void {
    const announcement = { call: this.call, name: this.#name, url, decision, isLater };
    untracked(() => this.#hooks.forEach((hook) => hook?.guard?.(announcement)));
  }

  #warnOfTimeout(ability: AbilityDecision['ability']): void {
    const [cause, fix] = ability
      ? [
          `${className(ability)} was still pending`,
          'It must read a signal that changes once it knows.',
        ]
      : this.#scope.context().abilityContextReady?.() === false
        ? [
            'the user had not loaded',
            'A source must give null for a guest, and an observable must replay its last value.',
          ]
        : [
            'the answer was still being loaded or refreshed',
            'Make sure that this ends, also when it fails.',
          ];
    const fallThrough =
      this.#name === 'canMatch' && !this.isStrict
        ? ' As it is a canMatch guard, the router goes on to the next route, which may show more. ' +
          'Under provideAuthorization() the navigation would be refused.'
        : '';
    this.#warnings.warn(
      `timeout ${cause}${fallThrough}`,
      () =>
        `A guard gave up waiting and denied ${this.#url()}, because ${cause}. ${fix} ` +
        `withGuardTimeout() sets how long guards wait.${fallThrough}`,
    );
  }

  #warnOfMissingThing(thing: unknown): void {
    const subject = describeSubject(this.subject);
    this.#warnings.warn(
      `thing ${this.#name} ${subject}`,
      () =>
        `The ${this.#name} guard on ${subject} allowed ${this.#url()}, though its thing resolver gave ${thing}. ` +
        'Check the key that it reads. If the thing may be missing, redirect from the resolver, ' +
        'or let the ability deny without a thing.',
    );
  }

  #warnIfUserNotLoaded(): void {
    const context = this.#scope.context();
    if (!context.abilityContextReady && context.abilityContext() === undefined) {
      this.#warnings.warn(
        'user',
        () =>
          `A guard denied ${this.#url()} while the context's user was undefined. If the user is still loading, ` +
          'pass it with withUser() or give the context an abilityContextReady signal, and guards will wait for it. Use null for a guest.',
      );
    }
  }

  #url(): string {
    const navigation = untracked(this.#router.currentNavigation);
    return navigation
      ? this.#router.serializeUrl(navigation.finalUrl ?? navigation.extractedUrl)
      : this.#router.url;
  }
}

/** Warns if a navigation succeeds although a guard of it has answered with a redirect. */
function warnIfDropped(state: RouterStateSnapshot, injector: Injector): void {
  const warnings = injector.get(DevelopmentWarnings);
  const stop = injector.get(NavigationTracker).follow({
    started: () => stop(),
    guardsPassed(passed) {
      if (passed.state === state) {
        warnings.warn(
          'dropped redirect',
          () =>
            `${passed.url} opens although an ability guard denied it: a function around the guard ` +
            `dropped its redirect. A redirect is truthy, so a && b takes it for a yes. ${COMBINING_FIX}`,
        );
      }
    },
  });
}

/** Warns if a handler's result is one that the router would have taken for a yes, or goes unheeded. */
export function warnOfHandlerResult(
  result: unknown,
  state: RouterStateSnapshot,
  injector: Injector,
): void {
  if (result instanceof UrlTree || result instanceof RedirectCommand) {
    return warnIfDropped(state, injector);
  }
  if (typeof result === 'boolean') {
    return;
  }
  const got = typeof result === 'string' ? `the string '${result}'` : describeSubject(result);
  injector
    .get(DevelopmentWarnings)
    .warn(
      `handler ${typeof result}`,
      () =>
        `The unauthorized handler returned ${got}, which counts as false. ` +
        'Return false to cancel, or a UrlTree, such as inject(Router).parseUrl(url), to redirect.',
    );
}
