import { ErrorHandler, inject, type Injector, runInInjectionContext } from '@angular/core';
import {
  type ActivatedRouteSnapshot,
  type GuardResult,
  type NavigationBehaviorOptions,
  RedirectCommand,
  type Router,
  type UrlTree,
} from '@angular/router';
import { firstValueFrom } from 'rxjs';
import type { AbilityDecision } from '../../decision/ability-decision';
import { findActiveRoute } from '../find-route';
import { toStream } from '../observables';
import {
  ABILITY_UNAUTHORIZED_HANDLER,
  AbilityGuardUnauthorizedError,
} from '../guards/unauthorized-handlers';

/** A guard of an active route that has turned to deny. */
export interface Denial {
  readonly injector: Injector;
  readonly route: ActivatedRouteSnapshot;
  readonly decision: AbilityDecision;
}

/** Sends the user where the handler says. A handler that answers `true` excuses its denial. */
export async function evict(
  router: Router,
  denials: readonly Denial[],
  fallbackUrl: string,
): Promise<void> {
  for (const denial of denials) {
    const result = await runHandler(router, denial);
    // A handler may have started a navigation of its own.
    await settled(router);
    if (!findActiveRoute(router, (route) => route.routeConfig === denial.route.routeConfig)) {
      return;
    }
    if (result instanceof RedirectCommand) {
      return leave(router, result.redirectTo, fallbackUrl, result.navigationBehaviorOptions);
    }
    if (result !== true) {
      return leave(router, result || fallbackUrl, result ? fallbackUrl : undefined);
    }
  }
}

/** Matches the current URL afresh. */
export function rematch(router: Router, fallbackUrl: string | undefined): Promise<void> {
  return leave(router, router.url, fallbackUrl, { onSameUrlNavigation: 'reload' });
}

async function runHandler(
  router: Router,
  { injector, route, decision }: Denial,
): Promise<GuardResult> {
  try {
    const result = runInInjectionContext(injector, () =>
      inject(ABILITY_UNAUTHORIZED_HANDLER)(route, router.routerState.snapshot, decision),
    );
    return await firstValueFrom(toStream(result), { defaultValue: false });
  } catch (error) {
    if (!(error instanceof AbilityGuardUnauthorizedError)) {
      injector.get(ErrorHandler).handleError(error);
    }
    return false;
  }
}

async function settled(router: Router): Promise<void> {
  let isAlive: unknown = true;
  while (isAlive && router.currentNavigation()) {
    isAlive = await firstValueFrom(router.events, { defaultValue: false });
  }
}

/** Navigates, and goes to the fallback if that leaves the user on the page. */
async function leave(
  router: Router,
  target: string | UrlTree,
  fallbackUrl: string | undefined,
  options?: NavigationBehaviorOptions,
): Promise<void> {
  const page = router.routerState.snapshot;
  // The entry is replaced so that Back does not lead to the refused page.
  const navigation = router.navigateByUrl(target, { replaceUrl: true, ...options });
  if (fallbackUrl === undefined) {
    await navigation;
    return;
  }
  await navigation.catch(() => false);
  if (router.routerState.snapshot === page && !router.currentNavigation()) {
    await router.navigateByUrl(fallbackUrl, { replaceUrl: true });
  }
}
