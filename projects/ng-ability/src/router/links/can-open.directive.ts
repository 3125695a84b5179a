import {
  computed,
  Directive,
  type DoCheck,
  inject,
  Input,
  type OnDestroy,
  type Signal,
} from '@angular/core';
import { ActivatedRoute, type UrlTree } from '@angular/router';
import { type AbilityTemplate, AbilityView } from '../../template/ability-view';
import { type Link, LinkChecker } from './link-checker';
import type { RouteDecision } from '../route-decision';

/** The context of every template that `*canOpen` renders. */
export interface CanOpenContext<T> {
  /** The current decision. */
  $implicit: RouteDecision;
  /** What was passed, for `as`. */
  canOpen: T;
}

/**
 * Shows its content unless the ability guards on the way to a URL would refuse.
 *
 * ```html
 * <a *canOpen="'/admin/members' as url" [routerLink]="url">Members</a>
 * ```
 */
@Directive({ selector: '[canOpen]' })
export class CanOpenDirective<T extends string | UrlTree | readonly unknown[] | null | undefined>
  implements DoCheck, OnDestroy
{
  /** A URL, or what `routerLink` takes. */
  @Input({ required: true }) canOpen!: T;
  /** The thing for the guards of the innermost route that take one. */
  @Input() canOpenWith: unknown;
  /** Shown while a guard would refuse. */
  @Input() canOpenElse: AbilityTemplate;
  /** Shown while a guard would wait. */
  @Input() canOpenPending: AbilityTemplate;

  readonly #checker = inject(LinkChecker);
  readonly #route = inject(ActivatedRoute, { optional: true });
  readonly #view = new AbilityView(
    this,
    ngDevMode && 'canOpen',
    (_service, _target, _action, thing, source) =>
      this.#checker.decide(this.#link!(), { thing, source }),
  );
  #target: T | undefined;
  #link: Signal<Link | undefined> | undefined;

  ngDoCheck(): void {
    const target = this.canOpen;
    if (!this.#link || target !== this.#target) {
      this.#target = target;
      this.#link = computed(() => this.#checker.linkTo(target, this.#route));
    }
    const view = this.#view;
    view.check(target, '', this.canOpenWith);
    view.show(view.content, this.canOpenElse, this.canOpenPending);
    if (view.view) {
      (view.view.context as CanOpenContext<T>).canOpen = target;
    }
  }

  ngOnDestroy(): void {
    this.#view.destroy();
  }

  /** Types the template's context for the compiler. */
  static ngTemplateContextGuard<T extends string | UrlTree | readonly unknown[] | null | undefined>(
    _directive: CanOpenDirective<T>,
    _context: unknown,
  ): _context is CanOpenContext<T> {
    return true;
  }
}
