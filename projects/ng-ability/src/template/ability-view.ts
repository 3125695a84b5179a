import {
  ChangeDetectorRef,
  type EmbeddedViewRef,
  ErrorHandler,
  inject,
  TemplateRef,
  ViewContainerRef,
} from '@angular/core';
import {
  consumerAfterComputation,
  consumerBeforeComputation,
  consumerPollProducersForChange,
} from '@angular/core/primitives/signals';
import {
  type AbilityDecision,
  type AbilitySubject,
  ɵcreateDecision as createDecision,
} from 'ng-ability/policy';
import type { AbilityAction } from '../definition/ability-actions';
import type { DirectiveSource } from '../development/check-source';
import { decide } from '../injection/decide';
import { NgAbilityService } from '../injection/ng-ability.service';
import { markAsOurs, warnOfOtherRenderer } from './development/other-renderer';
import { ViewWatcher } from './view-watcher';

/** The context of every template that `*canAct` and `*cannotAct` render. */
export interface AbilityTemplateContext {
  /** The current decision. */
  $implicit: AbilityDecision;
}

/** A template given to `then`, `else` or `pending`. */
export type AbilityTemplate = TemplateRef<unknown> | null | undefined;

/** Makes a directive's decision, from one check or from several. */
export type ViewCheck = (
  service: NgAbilityService,
  subject: AbilitySubject,
  action: AbilityAction,
  thing: unknown,
  source?: DirectiveSource,
) => AbilityDecision;

/**
 * What the structural directives share. They take plain inputs and call it from `ngDoCheck`,
 * because six signal inputs per row show in the benchmark. Rendering there, within the declaring
 * view's own refresh, also keeps the queries of surrounding components up to date.
 */
export class AbilityView extends ViewWatcher {
  /** The directive's own content. */
  readonly content: TemplateRef<unknown> = inject(TemplateRef);

  readonly #service = inject(NgAbilityService);
  readonly #container = inject(ViewContainerRef);

  readonly #ask: ViewCheck;
  #action!: AbilityAction;
  #subject: AbilitySubject;
  #thing: unknown;
  #decision: AbilityDecision | undefined;
  #rendered: AbilityDecision | undefined;
  #template: AbilityTemplate;
  /** The one that shows. */
  view: EmbeddedViewRef<AbilityTemplateContext> | null | undefined;
  /** Set by a `cannotAct` on the same template, which then renders the content for both. */
  declare paired?: boolean;
  declare private source?: DirectiveSource;

  /** @param name - The directive's selector, for the inspector. */
  constructor(directive: object, name: string | null, ask: ViewCheck = decide) {
    super();
    this.#ask = ask;
    if (ngDevMode && name) {
      this.source = {
        kind: 'directive',
        name,
        directive,
        node: this.#container.element.nativeElement,
        shown: () => this.view?.rootNodes ?? [],
        hiding: () => name !== 'cannotAct' && !this.#rendered?.allowed,
        current: () => this.#rendered!,
        recheck: () => ask(this.#service, this.#subject, this.#action, this.#thing, this.source),
      };
    }
  }

  /** Runs before the content is refreshed, so the content never sees a thing that denies it. */
  check(subject: AbilitySubject, action: AbilityAction, thing?: unknown): AbilityDecision {
    if (ngDevMode) {
      warnOfOtherRenderer(this.#container);
    }
    // All compared each time. The engine discards compiled code when it meets a part that was skipped.
    const isNewAction = action !== this.#action;
    const isNewThing = !Object.is(thing, this.#thing);
    if (subject !== this.#subject || isNewAction || isNewThing) {
      this.#subject = subject;
      this.#action = action;
      this.#thing = thing;
      this.#decision = undefined;
    }
    return (this.#rendered = this.#current());
  }

  /** Shows the template for the last check's decision. A view that is of it already stays. */
  show(allowed: AbilityTemplate, denied: AbilityTemplate, pending: AbilityTemplate): void {
    const $implicit = this.#rendered!;
    const template = $implicit.allowed
      ? allowed
      : $implicit.outcome === 'pending'
        ? pending
        : denied;
    const view = this.view;
    if (template !== this.#template) {
      // Noted first, in case creating the view throws.
      this.#template = template;
      this.view = null;
      // canAct and cannotAct on one template share the container. The one with something to show
      // empties it, and the other takes down only its own view.
      if (template) {
        this.#container.clear();
        this.view = this.#container.createEmbeddedView(
          template as TemplateRef<AbilityTemplateContext>,
          { $implicit },
        );
      } else {
        view?.destroy();
      }
      if (ngDevMode) {
        markAsOurs(this.view);
      }
    } else if (view) {
      view.context.$implicit = $implicit;
    }
  }

  poll(): void {
    if (this.dirty && this.#current() !== this.#rendered) {
      // Injected only now, as most rows never need one.
      (this.view ?? this.#container.injector.get(ChangeDetectorRef)).markForCheck();
    }
  }

  /** Checks again if an input has changed, or a signal that the last check read. */
  #current(): AbilityDecision {
    if ((this.dirty && consumerPollProducersForChange(this)) || !this.#decision) {
      // Dirty meanwhile, as a computed is, so that a check cannot set itself off.
      this.dirty = true;
      const outer = consumerBeforeComputation(this);
      try {
        this.#decision = this.#ask(
          this.#service,
          this.#subject,
          this.#action,
          this.#thing,
          ngDevMode ? this.source : (this as never),
        );
      } catch (error) {
        // An input or a stub of the service threw. Passed on, that would leave the content standing.
        this.#decision = createDecision('failed', undefined, undefined, undefined, error);
        queueMicrotask(() => this.#container.injector.get(ErrorHandler).handleError(error));
      }
      consumerAfterComputation(this, outer);
    }
    this.dirty = false;
    return this.#decision;
  }
}
