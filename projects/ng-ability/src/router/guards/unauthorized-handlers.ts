import { inject, InjectionToken } from '@angular/core';
import {
  type ActivatedRouteSnapshot,
  type GuardResult,
  type MaybeAsync,
  Router,
  type RouterStateSnapshot,
} from '@angular/router';
import {
  type AbilityDecision,
  NgAbilityError,
  ɵdescribeDecision as describeDecision,
} from 'ng-ability/policy';
import { ABILITY_SCOPE } from '../../injection/ability-scope';
import { userKeyIn } from '../../session/user-key';

/** Gives the result of a denied `canActivate` or `canActivateChild`. It may use `inject()`. */
export type AbilityUnauthorizedHandler = (
  route: ActivatedRouteSnapshot,
  state: RouterStateSnapshot,
  decision: AbilityDecision,
) => MaybeAsync<GuardResult>;

/** What the default handler throws. */
export class AbilityGuardUnauthorizedError extends NgAbilityError {
  override name = 'AbilityGuardUnauthorizedError';
  declare readonly decision: AbilityDecision;
  /** The URL that was refused. */
  declare readonly url: string;

  constructor(decision: AbilityDecision, url: string) {
    super(
      'unauthorized',
      ngDevMode &&
        `Navigation to ${url} was refused: ${describeDecision(decision)} ` +
          'To redirect or cancel instead, provide ABILITY_UNAUTHORIZED_HANDLER.',
    );
    this.decision = decision;
    this.url = url;
  }
}

/**
 * Fails the navigation with an {@link AbilityGuardUnauthorizedError}. This is the default.
 *
 * ```ts
 * { provide: ABILITY_UNAUTHORIZED_HANDLER, useValue: throwAbilityUnauthorizedHandler }
 * ```
 */
export const throwAbilityUnauthorizedHandler: AbilityUnauthorizedHandler = (
  _route,
  state,
  decision,
) => {
  throw new AbilityGuardUnauthorizedError(decision, state.url);
};

/**
 * Cancels the navigation, which leaves the user where they are.
 *
 * ```ts
 * { provide: ABILITY_UNAUTHORIZED_HANDLER, useValue: cancelAbilityUnauthorizedHandler }
 * ```
 */
export const cancelAbilityUnauthorizedHandler: AbilityUnauthorizedHandler = () => false;

/**
 * Makes a handler that redirects.
 *
 * ```ts
 * {
 *   provide: ABILITY_UNAUTHORIZED_HANDLER,
 *   useValue: redirectAbilityUnauthorizedHandler('/403', { guestUrl: '/login' }),
 * }
 * ```
 *
 * @param options - `guestUrl` is where to go instead if nobody is signed in. `returnUrlParam` names
 * a query parameter to carry the whole refused URL.
 */
export function redirectAbilityUnauthorizedHandler(
  url: string,
  options?: { readonly guestUrl?: string; readonly returnUrlParam?: string },
): AbilityUnauthorizedHandler {
  return (_route, state) => {
    // The scope of the guard, whose user may be a route's own or one that is simulated.
    const isGuest = options?.guestUrl && userKeyIn(inject(ABILITY_SCOPE)) === null;
    const target = inject(Router).parseUrl(isGuest ? options.guestUrl : url);
    if (options?.returnUrlParam) {
      target.queryParams = { ...target.queryParams, [options.returnUrlParam]: state.url };
    }
    return target;
  };
}

/** The handler for denied navigations. A route's `providers` may override it for a subtree. */
export const ABILITY_UNAUTHORIZED_HANDLER = new InjectionToken<AbilityUnauthorizedHandler>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'ABILITY_UNAUTHORIZED_HANDLER' : '',
  { factory: () => throwAbilityUnauthorizedHandler },
);
