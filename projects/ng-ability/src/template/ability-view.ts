import {
  computed,
  Directive,
  type DoCheck,
  type EmbeddedViewRef,
  inject,
  type Signal,
  signal,
  TemplateRef,
  untracked,
  ViewContainerRef,
} from '@angular/core';
import type { AbilityDecision } from '../decision/ability-decision';
import type { AbilitySubject } from '../definition/ability';
import type { AbilityAction } from '../definition/ability-actions';
import type { DirectiveSource } from '../injection/check-source';
import { decide } from '../injection/decide';
import { NgAbilityService } from '../injection/ng-ability.service';

/** The context of every template that `*canAct` and `*cannotAct` render. */
export interface AbilityTemplateContext {
  /** The current decision. */
  $implicit: AbilityDecision;
}

/** A template given to `then`, `else` or `pending`. */
export type AbilityTemplate = TemplateRef<unknown> | null | undefined;

/**
 * What `*canAct` and `*cannotAct` share.
 *
 * It does without signal inputs and an effect, whose cost per row shows in the benchmark. The
 * host binding sets nothing (Angular ignores classes on a template); it is there to read the
 * decision while the declaring view runs. That view then refreshes when the decision changes,
 * as it does for `@if`, and so do the queries of the components around it.
 */
@Directive({ host: { '[class.ng-ability]': 'track()' } })
export abstract class AbilityView implements DoCheck {
  readonly #service = inject(NgAbilityService);
  readonly #container = inject(ViewContainerRef);
  #action!: AbilityAction;
  #subject: AbilitySubject;
  #thing: unknown;
  #decision: Signal<AbilityDecision> | undefined;
  #rendered: AbilityDecision | undefined;
  #template: AbilityTemplate;
  #view: EmbeddedViewRef<AbilityTemplateContext> | null | undefined;
  declare private source?: DirectiveSource;

  /** The directive's own content. */
  protected readonly content: TemplateRef<unknown> = inject(TemplateRef);

  /** The template to show for a decision. */
  protected abstract pick(decision: AbilityDecision): AbilityTemplate;

  protected setAction(action: AbilityAction): void {
    this.#action = action;
    this.#decision = undefined;
  }

  protected setSubject(subject: AbilitySubject): void {
    this.#subject = subject;
    this.#decision = undefined;
  }

  protected setThing(thing: unknown): void {
    this.#thing = thing;
    this.#decision = undefined;
  }

  // This runs before the content is refreshed, so the content never sees a thing that denies it.
  ngDoCheck(): void {
    const decision = (this.#rendered = this.#current());
    const template = this.pick(decision);
    if (template !== this.#template) {
      this.#container.clear();
      this.#view =
        template &&
        this.#container.createEmbeddedView(template as TemplateRef<AbilityTemplateContext>, {
          $implicit: decision,
        });
      this.#template = template;
    } else if (this.#view) {
      this.#view.context.$implicit = decision;
    }
  }

  protected track(): undefined {
    if (this.#current() !== this.#rendered) {
      // The answer changed after ngDoCheck had rendered it. Changing a signal that the running
      // view has read is what gets it another pass; markForCheck() would come too late.
      const again = signal(false);
      again();
      untracked(() => again.set(true));
    }
  }

  #current(): AbilityDecision {
    return (this.#decision ??= computed(() => this.#ask()))();
  }

  #ask(): AbilityDecision {
    if (ngDevMode) {
      const name = 'canAct' in this ? 'canAct' : 'cannotAct';
      this.source ??= {
        kind: 'directive',
        name,
        directive: this,
        node: this.#container.element.nativeElement,
        shown: () => this.#view?.rootNodes ?? [],
        hiding: () => name === 'canAct' && !this.#rendered?.allowed,
        current: () => this.#current(),
        recheck: () => this.#ask(),
      };
    }
    return decide(
      this.#service,
      this.#subject,
      this.#action,
      this.#thing,
      ngDevMode && this.source,
    );
  }
}
