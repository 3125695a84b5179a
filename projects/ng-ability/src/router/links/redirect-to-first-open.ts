import { EnvironmentInjector, inject } from '@angular/core';
import { type RedirectFunction, Router, type UrlTree } from '@angular/router';
import { NgAbilityError, ɵDENIED as DENIED, ɵfreshly as freshly } from 'ng-ability/policy';
import { Observable } from 'rxjs';
import { whenDecided } from '../../injection/when-decided';
import { LazyLoader } from './lazy-loader';
import { LinkChecker } from './link-checker';
import { Picks } from './picks';
import type { RouteDecision } from '../route-decision';

/**
 * A `redirectTo` that leads to the first URL that the user may open, or else to the last. It waits
 * for the user as a guard does, loads the lazy routes that it must look into, and keeps the query and the fragment.
 *
 * ```ts
 * { path: '', pathMatch: 'full', redirectTo: redirectToFirstOpen(['/admin', '/welcome']) }
 * ```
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
  const redirect: RedirectFunction = ({ queryParams, fragment }) => {
    const injector = inject(EnvironmentInjector);
    const [router, checker, picks] = [inject(Router), inject(LinkChecker), inject(Picks)];
    const options = { loader: inject(LazyLoader), followed: [urls] };
    options.loader.forgetAttempts();
    const treeOf = (url: string): UrlTree => {
      const tree = router.parseUrl(url);
      tree.queryParams = { ...queryParams, ...tree.queryParams };
      tree.fragment ??= fragment;
      return tree;
    };
    const isUntried = (url: string): boolean => !picks.hasFailed(urls, url, `${treeOf(url)}`);
    // The last is taken whatever its guards say, so there is no need to wait for them.
    const choices: string[] = urls.slice(0, -1).filter(isUntried);
    /** The first choice that is open, or that may yet be. */
    const first = (mayWait: boolean): [string, RouteDecision] => {
      checker.lookAtRoutes();
      for (const url of choices) {
        const decision = checker.decide(checker.linkTo(url), options, true);
        if (decision.allowed || (mayWait && decision.outcome === 'pending')) {
          return [url, decision];
        }
      }
      return [urls.at(-1), DENIED];
    };

    return new Observable<UrlTree>((subscriber) =>
      whenDecided(
        injector,
        () => first(true)[1],
        () => {
          const [url] = freshly(() => first(false));
          if (!isUntried(url)) {
            return subscriber.error(loopError(urls));
          }
          picks.add(urls, url, `${treeOf(url)}`);
          subscriber.next(treeOf(url));
          subscriber.complete();
        },
      ),
    );
  };
  return Object.assign(redirect, { ɵchoices: urls });
}

function loopError(urls: readonly string[]): NgAbilityError {
  return new NgAbilityError(
    'redirect-loop',
    ngDevMode &&
      `No URL of redirectToFirstOpen() opens, and its last, ${urls.at(-1)}, leads back to it. ` +
        'End the list with a page that every user may open.',
  );
}
