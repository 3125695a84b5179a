// The ways to take a user off a page. A new kind of exit goes into `NavigatingExit`, gets its place in
// `planExits()`, and is carried out by `Exits.take()`.
import { Location } from '@angular/common';
import { ErrorHandler, inject, Injectable } from '@angular/core';
import {
  type ActivatedRouteSnapshot,
  type NavigationBehaviorOptions,
  PRIMARY_OUTLET,
  type RedirectCommand,
  Router,
  type UrlSegmentGroup,
  type UrlTree,
} from '@angular/router';
import { type AbilityDecision, NgAbilityError } from 'ng-ability/policy';
import { noWayOutMessage } from '../development/guard-messages';
import { STRICT_GUARDS } from '../guards/guard-layers';
import { forgetPresentUrl, withoutRoutes } from '../router-patches';
import { Reopener, type Reopening } from './reopener';
import { STALE, type WatchedGuard } from './watched-guard';

/** A way off a page. */
export type Exit =
  /** Runs the unauthorized handler, which may give a redirect. It is the one exit that is no navigation. */
  { readonly kind: 'handler' } | NavigatingExit;

export type NavigatingExit =
  /** Follows the handler's redirect. */
  | { readonly kind: 'redirect'; readonly command: RedirectCommand }
  /** Navigates to the present URL again, so that another route may match, or the page opens afresh. */
  | { readonly kind: 'rematch' }
  /** Goes to `fallbackUrl`. */
  | { readonly kind: 'fallback'; readonly url: string }
  /** Goes there as a visitor from outside would, so that the guards of a shell can send the user on. */
  | { readonly kind: 'fallbackAsVisitor'; readonly url: string }
  /** Shows no route at all, as after a refused first navigation. */
  | { readonly kind: 'showNothing'; readonly fallbackUrl: string }
  /** Closes denied outlets, and keeps the page whose `canDeactivate` has blocked. */
  | { readonly kind: 'detour'; readonly url: UrlTree };

/**
 * The exits to try for a denial, best first.
 *
 * @param isLastResort - The app keeps undoing our navigations, so it gets no further say.
 */
export function planExits(
  guard: WatchedGuard,
  denial: AbilityDecision,
  isLastResort: boolean,
): Exit[] {
  const url = guard.settings.fallbackUrl;
  const handler: Exit = { kind: 'handler' };
  const rematch: Exit = { kind: 'rematch' };
  const fallback: Exit = { kind: 'fallback', url };
  const fallbacks: Exit[] = [fallback, { kind: 'fallbackAsVisitor', url }];
  const showNothing: Exit = { kind: 'showNothing', fallbackUrl: url };

  if (isLastResort) {
    return [fallback, showNothing];
  }
  if (denial === STALE) {
    return [rematch, ...fallbacks, showNothing];
  }
  if (guard.call.activation) {
    return [handler, ...fallbacks, showNothing];
  }
  // The router runs no handler for canMatch. That of provideAuthorization() always knows a better
  // page than the fallback. Any other may not, but it is still better than a blank page.
  return guard.injector.get(STRICT_GUARDS, null)
    ? [rematch, handler, ...fallbacks, showNothing]
    : [rematch, ...fallbacks, handler, showNothing];
}

/** Starts the navigation of an exit. */
@Injectable({ providedIn: 'root' })
export class Exits {
  readonly #router = inject(Router);
  readonly #location = inject(Location);
  readonly #errors = inject(ErrorHandler);
  readonly #reopener = inject(Reopener);

  /** @param denied - The active routes whose guards deny. */
  take(exit: NavigatingExit, denied: readonly ActivatedRouteSnapshot[]): Promise<boolean> {
    switch (exit.kind) {
      case 'redirect': {
        const { redirectTo, navigationBehaviorOptions } = exit.command;
        return this.#go(this.#withoutOutlets(redirectTo, denied), navigationBehaviorOptions);
      }
      case 'rematch':
        return this.#rematch();
      case 'fallback':
        return this.#go(exit.url);
      case 'fallbackAsVisitor':
        return this.#go(exit.url, { onSameUrlNavigation: 'reload' }, 'everything');
      case 'showNothing':
        return this.#showNothing(exit.fallbackUrl);
      case 'detour':
        return this.#go(this.#router.serializeUrl(exit.url), {}, 'nothing');
    }
  }

  #go(
    url: string,
    options?: NavigationBehaviorOptions,
    reopening: Reopening = 'stalePages',
  ): Promise<boolean> {
    // The entry is replaced so that Back does not lead to the refused page.
    const navigation = this.#router.navigateByUrl(url, { replaceUrl: true, ...options });
    this.#reopener.setForCurrentNavigation(reopening);
    return navigation;
  }

  /** A URL that the handler built from the present one may keep the denied named outlets open. */
  #withoutOutlets(target: UrlTree, denied: readonly ActivatedRouteSnapshot[]): string {
    const router = this.#router;
    const copy = router.parseUrl(router.serializeUrl(target));
    for (const route of denied) {
      const named = route.pathFromRoot.findLast(({ outlet }) => outlet !== PRIMARY_OUTLET);
      if (named) {
        closeOutlet(copy.root, named);
      }
    }
    return router.serializeUrl(copy);
  }

  /** It keeps the address bar, its state and the scroll position. */
  async #rematch(): Promise<boolean> {
    const router = this.#router;
    const { url, routerState } = router;
    const address = this.#location.path(true);
    const state = this.#location.getState() as Record<string, unknown> | undefined;
    // The address differs after `skipLocationChange`, `browserUrl` or `Location.go()`.
    const skipLocationChange = router.serializeUrl(router.parseUrl(address)) !== url;
    try {
      return await this.#go(url, {
        onSameUrlNavigation: 'reload',
        skipLocationChange,
        scroll: 'manual',
        state,
      });
    } finally {
      const hasFailed = router.routerState === routerState && !router.currentNavigation();
      const isAddressOutdated =
        skipLocationChange && router.url !== url && this.#location.path(true) === address;
      if (hasFailed) {
        // The router has answered the failure by writing its own URL, with no state.
        this.#location.replaceState(address, '', state);
      } else if (isAddressOutdated) {
        this.#location.replaceState(router.url, '', this.#location.getState());
      }
    }
  }

  async #showNothing(fallbackUrl: string): Promise<boolean> {
    const router = this.#router;
    const { url } = router;
    const isPageShowing = (): boolean => !!router.routerState.snapshot.root.firstChild;
    const navigate = (): Promise<boolean> =>
      router.navigateByUrl('/', { onSameUrlNavigation: 'reload', skipLocationChange: true });
    // Where nothing shows already, the routes take part. Their canMatch guards then refuse again and
    // are watched, so that a sign-in brings the page back.
    const hasLeft = await (isPageShowing() ? withoutRoutes(router, navigate) : navigate());
    if (hasLeft && !isPageShowing()) {
      forgetPresentUrl(router);
      this.#errors.handleError(
        new NgAbilityError('invalid-option', ngDevMode && noWayOutMessage(url, fallbackUrl)),
      );
    }
    return hasLeft;
  }
}

function closeOutlet(group: UrlSegmentGroup, route: ActivatedRouteSnapshot): void {
  const shown = group.children[route.outlet]?.segments;
  if (shown && route.url.every(({ path }, at) => path === shown[at]?.path)) {
    delete group.children[route.outlet];
  }
  Object.values(group.children).forEach((child) => closeOutlet(child, route));
}
