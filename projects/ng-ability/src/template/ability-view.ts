import {
  ChangeDetectorRef,
  type EmbeddedViewRef,
  inject,
  TemplateRef,
  ViewContainerRef,
} from '@angular/core';
import { type AbilityDecision, type AbilitySubject, ɵfailed as failed } from 'ng-ability/policy';
import type { AbilityAction } from '../definition/ability-actions';
import type { CheckSource } from '../injection/check-source';
import { decide } from '../injection/decide';
import { NgAbilityService } from '../injection/ng-ability.service';
import { SignalWatcher } from '../signals/signal-watcher';
import { WAKE_QUEUE } from '../signals/wake-queue';
import { markAsOurs, warnOfOtherRenderer } from './development/other-renderer';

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
  source: CheckSource,
) => AbilityDecision;

/**
 * What the structural directives share. They take plain inputs and call it from `ngDoCheck`,
 * because six signal inputs per row show in the benchmark. Rendering there, within the declaring
 * view's own refresh, also keeps the queries of surrounding components up to date.
 */
export class AbilityView {
  /** The directive's own content. */
  readonly content: TemplateRef<unknown> = inject(TemplateRef);
  /** The embedded view that is showing. */
  view: EmbeddedViewRef<AbilityTemplateContext> | null | undefined;
  /** Set by a `cannotAct` on the same template, which then renders the content for both. */
  declare isPaired?: boolean;

  readonly #service = inject(NgAbilityService);
  readonly #container = inject(ViewContainerRef);
  readonly #enqueue = inject(WAKE_QUEUE);
  readonly #watcher = new SignalWatcher(() => this.#enqueue(() => this.#wake()));
  readonly #decide: ViewCheck;
  readonly #source: CheckSource;

  #subject: AbilitySubject;
  #action!: AbilityAction;
  #thing: unknown;
  /** The decision for those inputs. Absent until they have been checked. */
  #decision: AbilityDecision | undefined;
  /** The decision that the directive last acted on. */
  #rendered: AbilityDecision | undefined;
  #template: AbilityTemplate;

  /** @param name - The directive's selector, for the inspector. */
  constructor(directive: object, name: string | null, check: ViewCheck = decide) {
    this.#decide = check;
    this.#source = { kind: 'directive', owner: directive };
    if (ngDevMode && name) {
      this.#source.details = {
        kind: 'directive',
        name,
        directive,
        node: this.#container.element.nativeElement,
        shown: () => this.view?.rootNodes ?? [],
        hiding: () => name !== 'cannotAct' && !this.#rendered?.allowed,
        current: () => this.#rendered!,
        recheck: () => this.#checkInputs(),
      };
    }
  }

  /** Runs before the content is refreshed, so the content never sees a thing that denies it. */
  check(subject: AbilitySubject, action: AbilityAction, thing?: unknown): AbilityDecision {
    if (ngDevMode) {
      warnOfOtherRenderer(this.#container);
    }
    if (subject !== this.#subject || action !== this.#action || !Object.is(thing, this.#thing)) {
      this.#subject = subject;
      this.#action = action;
      this.#thing = thing;
      this.#decision = undefined;
    }
    this.#rendered = this.#currentDecision();
    return this.#rendered;
  }

  /** Shows the template for the last check's decision. If that template is showing, its view stays. */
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

  /** A signal that the check read has changed. It asks for change detection if the decision is a new one. */
  #wake(): void {
    if (this.#watcher.hasChanged() && this.#currentDecision() !== this.#rendered) {
      // Injected only now, as most rows never need one.
      (this.view ?? this.#container.injector.get(ChangeDetectorRef)).markForCheck();
    }
  }

  destroy(): void {
    this.#watcher.destroy();
  }

  /** Checks again if an input has changed, or a signal that the last check read. */
  #currentDecision(): AbilityDecision {
    if (!this.#decision || this.#watcher.hasChanged()) {
      this.#decision = this.#checkAndWatch();
    }
    return this.#decision;
  }

  #checkAndWatch(): AbilityDecision {
    try {
      return this.#watcher.track(() => this.#checkInputs());
    } catch (error) {
      // An input or a stub of the service threw. Passed on, that would leave the content showing.
      // The queue hands it to the ErrorHandler instead.
      this.#enqueue(() => {
        throw error;
      });
      return failed(error);
    }
  }

  #checkInputs(): AbilityDecision {
    return this.#decide(this.#service, this.#subject, this.#action, this.#thing, this.#source);
  }
}
