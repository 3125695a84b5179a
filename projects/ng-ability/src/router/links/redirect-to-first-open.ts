import { EnvironmentInjector, inject } from '@angular/core';
import { type RedirectFunction, Router, type UrlTree } from '@angular/router';
import { NgAbilityError, ɵDENIED as DENIED } from 'ng-ability/policy';
import { Observable } from 'rxjs';
import { whenDecided } from '../../injection/when-decided';
import { RouteAccess } from './route-access';
import type { RouteDecision } from './route-decision';

/**
 * A `redirectTo` that leads to the first URL that the user may open, or else to the last. It waits
 * for the user as a guard does, and keeps the query and the fragment.
 */
export function redirectToFirstOpen(urls: readonly string[]): RedirectFunction {
  if (
    !Array.isArray(urls) ||
    !urls.length ||
    !urls.every((url) => typeof url === 'string' && url[0] === '/')
  ) {
    throw new NgAbilityError(
      'invalid-option',
      ngDevMode &&
        "redirectToFirstOpen() takes a list of URLs from the root, such as ['/admin', '/welcome'].",
    );
  }
  return ({ queryParams, fragment }) => {
    const [access, router, injector] = [
      inject(RouteAccess),
      inject(Router),
      inject(EnvironmentInjector),
    ];
    // The last is taken whatever its guards say, so there is no need to wait for them.
    const choices: string[] = urls.slice(0, -1);
    const firstNotDenied = (): RouteDecision =>
      choices
        .map((url) => access.explain(url))
        .find(({ allowed, outcome }) => allowed || outcome === 'pending') ?? DENIED;

    return new Observable<UrlTree>((subscriber) =>
      whenDecided(injector, firstNotDenied, () => {
        const tree = router.parseUrl(choices.find((url) => access.canOpen(url)) ?? urls.at(-1));
        tree.queryParams = { ...queryParams, ...tree.queryParams };
        tree.fragment ??= fragment;
        subscriber.next(tree);
        subscriber.complete();
      }),
    );
  };
}
