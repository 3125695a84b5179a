import { inject, Injectable } from '@angular/core';
import type { UrlTree } from '@angular/router';
import { LinkChecker } from './link-checker';
import type { RouteDecision } from '../route-decision';

/**
 * Says what the ability guards on the way to a URL would decide, without setting anything off.
 * It is synchronous, and tracks the signals that it reads. What cannot be known yet allows.
 */
@Injectable({ providedIn: 'root' })
export class RouteAccess {
  readonly #checker = inject(LinkChecker);

  /**
   * @param url - From the root, as for `navigateByUrl()`, or commands as for `navigate()`.
   * @param thing - For the guards of the innermost route that take one.
   */
  canOpen(url: string | UrlTree | readonly unknown[], thing?: unknown): boolean {
    return this.explain(url, thing).allowed;
  }

  /** The same, with the route whose guard decided. */
  explain(url: string | UrlTree | readonly unknown[], thing?: unknown): RouteDecision {
    const checker = this.#checker;
    checker.lookAtRoutes();
    const target = typeof url === 'string' ? url.replace(/^\/?/, '/') : url;
    return checker.decide(checker.linkTo(target), { thing });
  }
}
