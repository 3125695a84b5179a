import { inject, Injectable } from '@angular/core';
import type { UrlTree } from '@angular/router';
import { LinkChecker } from './link-checker';
import type { RouteDecision } from '../route-decision';

/**
 * Says what the ability guards on the way to a URL would decide, without setting anything off.
 * It is synchronous, and tracks the signals that it reads. What cannot be known yet allows.
 *
 * - A route's own `provideAbilities()` counts before the route has been opened. For that, its
 *   context, its abilities and the route's services that they inject are created in a stand-in
 *   injector. Links leave it for the real one once the router has made that, and it lasts as long
 *   as the app.
 * - Links follow `resetConfig()` at once, and a change to `router.config` in place at the next
 *   render.
 * - A wildcard route is not counted among the places where a URL that cannot be known might end up.
 *   Nor, once a lazy route has refused, is a route that only might take its URL, such as a later `{
 *   path: '', loadChildren }`.
 */
@Injectable({ providedIn: 'root' })
export class RouteAccess {
  readonly #checker = inject(LinkChecker);

  /**
   * Whether the ability guards would let the user open a URL.
   *
   * ```ts
   * routeAccess.canOpen('/articles/3/edit', article);
   * ```
   *
   * @param url - From the root, as for `navigateByUrl()`, or commands as for `navigate()`.
   * @param thing - For the guards of the innermost route that take one.
   */
  canOpen(url: string | UrlTree | readonly unknown[], thing?: unknown): boolean {
    return this.explain(url, thing).allowed;
  }

  /**
   * The same, with the route whose guard decided.
   *
   * ```ts
   * const { allowed, reason, route } = routeAccess.explain('/admin');
   * ```
   */
  explain(url: string | UrlTree | readonly unknown[], thing?: unknown): RouteDecision {
    const checker = this.#checker;
    checker.lookAtRoutes();
    const target = typeof url === 'string' ? url.replace(/^\/?/, '/') : url;
    return checker.decide(checker.linkTo(target), { thing });
  }
}
