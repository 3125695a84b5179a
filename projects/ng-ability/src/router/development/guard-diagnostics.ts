import { inject, type Injector, untracked } from '@angular/core';
import {
  type ActivatedRouteSnapshot,
  GuardsCheckEnd,
  NavigationStart,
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
import { first } from 'rxjs';
import { ABILITY_SCOPE } from '../../injection/ability-scope';
import type { GuardSource } from '../../development/check-source';
import { ABILITY_HOOKS } from '../../development/ability-hook';
import { DevelopmentWarnings } from '../../development/development-warnings';
import { COMBINING_FIX } from './guard-messages';
import { LinkDiagnostics } from './link-diagnostics';

/** Names one call of a guard for the inspector, and warns of its likely mistakes. */
export class GuardDiagnostics {
  // All injected now: a live guard is asked again after its route's injector may have gone.
  readonly #router = inject(Router);
  readonly #scope = inject(ABILITY_SCOPE);
  readonly #warnings = inject(DevelopmentWarnings);
  readonly #links = inject(LinkDiagnostics);
  readonly #hooks = new Set(inject(ABILITY_HOOKS, { optional: true }));
  readonly #call: object;
  /** Set once the guard has allowed it. */
  #openedUrl: string | undefined;
  readonly #name: string;
  readonly #matcher: unknown;

  constructor(
    matcher: unknown,
    call: { readonly activation?: unknown; readonly isChild?: boolean },
  ) {
    this.#name = call.isChild ? 'canActivateChild' : call.activation ? 'canActivate' : 'canMatch';
    this.#matcher = matcher;
    this.#call = call;
  }

  source(route: GuardSource['route']): GuardSource {
    return { kind: 'guard', name: this.#name, url: this.#url(), route, call: this.#call };
  }

  /** @param things - Absent if the guard takes no thing, and empty if it timed out without it. */
  decided(
    decision: AbilityDecision,
    things: readonly unknown[] | undefined,
    route: ActivatedRouteSnapshot | undefined,
    ask: (thing: unknown) => unknown,
  ): void {
    const { outcome, ability } = decision;
    const navigation = untracked(this.#router.currentNavigation);
    if (navigation && outcome !== 'allowed' && outcome !== 'pending') {
      this.#links.refused(this.#router.serializeUrl(navigation.initialUrl));
    }
    if (outcome === 'pending') {
      this.#warnOfTimeout(ability);
      if (!ability) {
        // Only so that the inspector has a row for the guard.
        freshly(() => ask(things?.[0]));
      }
    } else if (outcome === 'allowed' && things && (things[0] ?? null) === null) {
      // canActivateChild is also asked for each route on the way to the one that has the thing.
      if (ability && !(this.#name === 'canActivateChild' && route?.firstChild)) {
        this.#warnOfMissingThing(things[0]);
      }
    } else if (ability && (outcome === 'denied' || outcome === 'blocked')) {
      this.#warnIfUserNotLoaded();
    }
    if (navigation) {
      this.#announce(decision, this.#url(), false);
      this.#openedUrl = decision.allowed ? this.#url() : undefined;
    }
  }

  /** Hears of each check, and passes its decision on. */
  asked(decision: AbilityDecision): AbilityDecision {
    if (this.#openedUrl && decision.outcome !== 'pending') {
      this.#announce(decision, this.#openedUrl, true);
    }
    return decision;
  }

  #announce(decision: AbilityDecision, url: string, isLater: boolean): void {
    const verdict = { call: this.#call, name: this.#name, url, decision, isLater };
    untracked(() => this.#hooks.forEach((hook) => hook?.guard?.(verdict)));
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
    this.#warnings.warn(
      `timeout ${cause}`,
      () =>
        `A guard gave up waiting and denied ${this.#url()}, because ${cause}. ${fix} ` +
        'withGuardTimeout() sets how long guards wait.',
    );
  }

  #warnOfMissingThing(thing: unknown): void {
    const subject = describeSubject(this.#matcher);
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
  const router = injector.get(Router);
  const warnings = injector.get(DevelopmentWarnings);
  if (untracked(router.currentNavigation)) {
    router.events
      .pipe(first((it) => it instanceof GuardsCheckEnd || it instanceof NavigationStart, null))
      .subscribe((end) => {
        if (end instanceof GuardsCheckEnd && end.shouldActivate && end.state === state) {
          warnings.warn(
            'dropped redirect',
            () =>
              `${end.url} opens although an ability guard denied it: a function around the guard ` +
              `dropped its redirect. A redirect is truthy, so a && b takes it for a yes. ${COMBINING_FIX}`,
          );
        }
      });
  }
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
