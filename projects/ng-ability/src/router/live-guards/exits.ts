import { Location } from '@angular/common';
import { ErrorHandler, inject, Injectable } from '@angular/core';
import {
  type ActivatedRouteSnapshot,
  type NavigationBehaviorOptions,
  PRIMARY_OUTLET,
  Router,
  type UrlSegmentGroup,
  type UrlTree,
} from '@angular/router';
import { NgAbilityError } from 'ng-ability/policy';
import { noWayOutMessage } from '../development/guard-messages';
import { Reopener } from './reopener';

/** The navigations that can take a user off a page. */
@Injectable({ providedIn: 'root' })
export class Exits {
  readonly #router = inject(Router);
  readonly #location = inject(Location);
  readonly #errors = inject(ErrorHandler);
  readonly #reopener = inject(Reopener);

  /** Goes to a URL, less the named outlets that it may have kept open for the denied routes. */
  leave(
    target: string | UrlTree,
    denied: readonly ActivatedRouteSnapshot[],
    options?: NavigationBehaviorOptions,
  ): Promise<boolean> {
    const router = this.#router;
    const tree = router.parseUrl(typeof target === 'string' ? target : router.serializeUrl(target));
    for (const route of denied) {
      const named = route.pathFromRoot.filter(({ outlet }) => outlet !== PRIMARY_OUTLET).pop();
      if (named) {
        closeOutlet(tree.root, named);
      }
    }
    this.#reopener.tryAgain();
    // The entry is replaced so that Back does not lead to the refused page.
    return router.navigateByUrl(router.serializeUrl(tree), { replaceUrl: true, ...options });
  }

  /** Goes to a URL as a visitor from outside would. A shell's guards then get to send them on. */
  arriveAt(url: string): Promise<boolean> {
    const navigation = this.leave(url, [], { onSameUrlNavigation: 'reload' });
    this.#reopener.asArrival();
    return navigation;
  }

  /** Goes to a URL that keeps a page whose `canDeactivate` has blocked, and leaves that page as it is. */
  detour(url: UrlTree): Promise<boolean> {
    const navigation = this.leave(url, []);
    this.#reopener.asDetour();
    return navigation;
  }

  /** Matches the current URL afresh, and keeps the address bar, its state and the scroll. */
  async rematch(): Promise<boolean> {
    const router = this.#router;
    const { url, routerState } = router;
    const address = this.#location.path(true);
    const state = this.#location.getState() as Record<string, unknown> | undefined;
    // The address differs after `skipLocationChange`, `browserUrl` or `Location.go()`.
    const skipLocationChange = router.serializeUrl(router.parseUrl(address)) !== url;
    this.#reopener.tryAgain();
    try {
      return await router.navigateByUrl(url, {
        onSameUrlNavigation: 'reload',
        replaceUrl: true,
        skipLocationChange,
        scroll: 'manual',
        state,
      });
    } finally {
      // The router answers a failed navigation by writing its own URL, with no state.
      if (router.routerState === routerState && !router.currentNavigation()) {
        this.#location.replaceState(address, '', state);
      } else if (
        skipLocationChange &&
        router.url !== url &&
        this.#location.path(true) === address
      ) {
        this.#location.replaceState(router.url, '', this.#location.getState());
      }
    }
  }

  /** The last resort: no route at all, which is what a refused first navigation leaves too. */
  async showNothing(fallbackUrl: string): Promise<boolean> {
    const router = this.#router;
    const { config, url } = router;
    // Where nothing shows already, its refusals are kept, so that a sign-in brings the page back.
    const routes = router.routerState.snapshot.root.firstChild ? [] : config;
    // The router takes its routes as a navigation starts, so they can be back right after. If it
    // did not, the page would stay, which the evictor reports.
    router.config = routes;
    const navigation = router.navigateByUrl('/', {
      onSameUrlNavigation: 'reload',
      skipLocationChange: true,
    });
    router.config = config;
    const hasLeft = await navigation;
    if (hasLeft && !router.routerState.snapshot.root.firstChild) {
      // Or a later navigation to `/` would be skipped as one to the same URL.
      router.navigated = false;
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
