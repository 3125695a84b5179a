import {
  ChangeDetectorRef,
  type EmbeddedViewRef,
  inject,
  TemplateRef,
  ViewContainerRef,
} from '@angular/core';
import {
  consumerAfterComputation,
  consumerBeforeComputation,
  consumerDestroy,
  consumerPollProducersForChange,
} from '@angular/core/primitives/signals';
import type { AbilityDecision, AbilitySubject } from 'ng-ability/policy';
import type { AbilityAction } from '../definition/ability-actions';
import type { DirectiveSource } from '../development/check-source';
import { decide } from '../injection/decide';
import { NgAbilityService } from '../injection/ng-ability.service';
import { markAsOurs, warnOfOtherRenderer } from './development/other-renderer';
import { WATCH_VIEW, type Watched } from './view-watcher';

/** The context of every template that `*canAct` and `*cannotAct` render. */
export interface AbilityTemplateContext {
  /** The current decision. */
  $implicit: AbilityDecision;
}

/** A template given to `then`, `else` or `pending`. */
export type AbilityTemplate = TemplateRef<unknown> | null | undefined;

/**
 * What the structural directives share. They take plain inputs and call it from `ngDoCheck`,
 * because six signal inputs per row show in the benchmark. Rendering there, within the declaring
 * view's own refresh, also keeps the queries of surrounding components up to date.
 */
export class AbilityView implements Watched {
  /** The directive's own content. */
  readonly content: TemplateRef<unknown> = inject(TemplateRef);

  readonly #service = inject(NgAbilityService);
  readonly #container = inject(ViewContainerRef);

  readonly #node = inject(WATCH_VIEW)(this);
  #action!: AbilityAction;
  #subject: AbilitySubject;
  #thing: unknown;
  #decision: AbilityDecision | undefined;
  #rendered: AbilityDecision | undefined;
  #template: AbilityTemplate;
  /** The one that shows. */
  view: EmbeddedViewRef<AbilityTemplateContext> | null | undefined;
  declare protected source?: DirectiveSource;

  /** @param name - The directive's selector, for the inspector. */
  constructor(directive: object, name: string | null) {
    if (ngDevMode && name) {
      this.source = {
        kind: 'directive',
        name,
        directive,
        node: this.#container.element.nativeElement,
        shown: () => this.view?.rootNodes ?? [],
        hiding: () => name !== 'cannotAct' && !this.#rendered?.allowed,
        current: () => this.#rendered!,
        recheck: () => this.ask(this.#service, this.#subject),
      };
    }
  }

  /**
   * Runs before the content is refreshed, so the content never sees a thing that denies it.
   *
   * @returns Whether the check allows.
   */
  update(
    subject: AbilitySubject,
    action: AbilityAction,
    thing: unknown,
    allowed: AbilityTemplate,
    denied: AbilityTemplate,
    pending: AbilityTemplate,
  ): boolean {
    if (ngDevMode) {
      warnOfOtherRenderer(this.#container);
    }
    if (subject !== this.#subject || action !== this.#action || !Object.is(thing, this.#thing)) {
      this.#subject = subject;
      this.#action = action;
      this.#thing = thing;
      this.#decision = undefined;
    }

    const decision = (this.#rendered = this.#current());
    const template = decision.allowed ? allowed : decision.outcome === 'pending' ? pending : denied;
    if (template !== this.#template) {
      // canAct and cannotAct on one template share the container. The one with something to show
      // empties it, in case creating that throws. The other takes down only its own view.
      if (template) {
        this.#container.clear();
      } else {
        this.view?.destroy();
      }
      this.view =
        template &&
        this.#container.createEmbeddedView(template as TemplateRef<AbilityTemplateContext>, {
          $implicit: decision,
        });
      this.#template = template;
      if (ngDevMode) {
        markAsOurs(this.view);
      }
    } else if (this.view) {
      this.view.context.$implicit = decision;
    }
    return decision.allowed;
  }

  poll(): void {
    if (this.#node.dirty && this.#current() !== this.#rendered) {
      // Injected only now, as most rows never need one.
      (this.view ?? this.#container.injector.get(ChangeDetectorRef)).markForCheck();
    }
  }

  destroy(): void {
    consumerDestroy(this.#node);
    this.#node.dirty = false;
  }

  /** Checks again if an input has changed, or a signal that the last check read. */
  #current(): AbilityDecision {
    const node = this.#node;
    const isStale = node.dirty && consumerPollProducersForChange(node);
    if (isStale || !this.#decision) {
      // So that a check which throws leaves no old answer standing.
      this.#decision = undefined;
      // Dirty meanwhile, as a computed is, so that a check cannot set itself off.
      node.dirty = true;
      const outer = consumerBeforeComputation(node);
      try {
        this.#decision = this.ask(this.#service, this.#subject);
      } finally {
        consumerAfterComputation(node, outer);
        node.dirty = false;
      }
    }
    node.dirty = false;
    return this.#decision;
  }

  protected ask(service: NgAbilityService, subject: AbilitySubject): AbilityDecision {
    return decide(
      service,
      subject,
      this.#action,
      this.#thing,
      ngDevMode ? this.source : (this as never),
    );
  }
}
