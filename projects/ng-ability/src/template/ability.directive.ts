import {
  ChangeDetectorRef,
  Directive,
  type DoCheck,
  inject,
  type OnChanges,
  type OnDestroy,
  type SimpleChanges,
  type TemplateRef,
} from '@angular/core';
import {
  type AbilityDecision,
  ɵcreateDecision as createDecision,
  ɵDENIED as DENIED,
  ɵfailed as failed,
  ɵPENDING as PENDING,
} from 'ng-ability/policy';
import { type CheckSource, withSource } from '../injection/check-source';
import type { NgAbilityService } from '../injection/ng-ability.service';
import { SignalWatcher } from '../signals/signal-watcher';
import { WAKE_QUEUE } from '../signals/wake-queue';
import { type AbilityTemplateContext, AbilityView } from './ability-view';
import { assertChangesAreSeen, selectorOf, warnOfOtherResult } from './development/own-directive';

const ALLOWED = /* @__PURE__ */ createDecision('allowed');

/**
 * The base of a structural directive of your own. It keeps its selector and its inputs, says in
 * `check()` what they mean, and then works as `*canAct` does, also in the inspector.
 *
 * ```ts
 * export @Directive({ selector: '[ifAllowed]' }) class IfAllowedDirective extends AbilityDirective {
 *   readonly ifAllowed = input.required<{ action: string; type: string }>();
 *   readonly #permissions = inject(PermissionService);
 *
 *   protected check() {
 *     const { action, type } = this.ifAllowed();
 *     return this.#permissions.explain(`${action}_${type}`);
 *   }
 * }
 * ```
 */
@Directive()
export abstract class AbilityDirective implements OnChanges, DoCheck, OnDestroy {
  readonly #view = new AbilityView(
    this,
    ngDevMode && selectorOf(this),
    (service, _inputs, _action, _thing, source) => this.#decide(service, source),
  );
  readonly #changeDetector = inject(ChangeDetectorRef);
  readonly #enqueue = inject(WAKE_QUEUE);
  readonly #templateWatcher = new SignalWatcher(() => this.#enqueue(() => this.#wake()));
  /** Another object whenever an input has changed. */
  #inputs: SimpleChanges | undefined;

  constructor() {
    if (ngDevMode) {
      assertChangesAreSeen(this, () => this.#inputs);
    }
  }

  /**
   * Makes the directive's checks. It runs again when an input changes, or a signal that it has read.
   *
   * @returns A decision, or a boolean such as that of your own service. Only `true` allows. A
   * boolean does not count while the user or one of its checks is pending, or if one has failed.
   */
  protected abstract check(): AbilityDecision | boolean;

  /** Override it to show other templates: `then` in place of the content, `else` for a denial, and `pending`. */
  protected templates(): {
    readonly then?: TemplateRef<unknown> | null;
    readonly else?: TemplateRef<unknown> | null;
    readonly pending?: TemplateRef<unknown> | null;
  } {
    return {};
  }

  ngOnChanges(changes: SimpleChanges): void {
    this.#inputs = changes;
  }

  ngDoCheck(): void {
    const view = this.#view;
    const templates = this.#templateWatcher.track(() => this.templates());
    view.check(this.#inputs, '');
    view.show(templates.then ?? view.content, templates.else, templates.pending);
  }

  ngOnDestroy(): void {
    this.#view.destroy();
    this.#templateWatcher.destroy();
  }

  /** Types the template's context for the compiler. */
  static ngTemplateContextGuard(
    _directive: unknown,
    _context: unknown,
  ): _context is AbilityTemplateContext {
    return true;
  }

  #decide(service: NgAbilityService, source: CheckSource): AbilityDecision {
    const decisions: AbilityDecision[] = [];
    source.checked = (decision) => decisions.push(decision);
    const result = withSource(source, () => this.check());
    if (typeof result === 'object' && result?.outcome) {
      return result;
    }
    if (ngDevMode && result && result !== true) {
      warnOfOtherResult(service, this, result);
    }
    // A check also gives false while its answer is unknown. A negation of that must not show the
    // content. The service may be a test's stub, without ready().
    if (service.ready?.() === false || decisions.some(({ outcome }) => outcome === 'pending')) {
      return PENDING;
    }
    const failure = decisions.find(({ outcome, error }) => outcome === 'failed' || error);
    return failure ? failed(failure.error) : result === true ? ALLOWED : DENIED;
  }

  #wake(): void {
    if (this.#templateWatcher.hasChanged()) {
      this.#changeDetector.markForCheck();
    }
  }
}
