import { inject, Injectable } from '@angular/core';
import { Router, UrlTree } from '@angular/router';
import { ɵDENIED as DENIED } from 'ng-ability/policy';
import { LinkChecker } from './link-checker';
import type { RouteDecision } from './route-decision';

/**
 * Says what the ability guards on the way to a URL would decide, without setting anything off.
 * It is synchronous, and tracks the signals that it reads. What cannot be known yet allows.
 */
@Injectable({ providedIn: 'root' })
export class RouteAccess {
  readonly #checker = inject(LinkChecker);
  readonly #router = inject(Router);

  /**
   * @param url - From the root, as for `navigateByUrl()`.
   * @param thing - For the guards of the innermost route that take one.
   */
  canOpen(url: string | UrlTree, thing?: unknown): boolean {
    return this.explain(url, thing).allowed;
  }

  /** The same, with the route whose guard decided. */
  explain(url: string | UrlTree, thing?: unknown): RouteDecision {
    const text = url instanceof UrlTree ? this.#router.serializeUrl(url) : url;
    return typeof text === 'string'
      ? this.#checker.decide(this.#checker.linkTo(text), thing)
      : DENIED;
  }
}
