import {
  type ApplicationRef,
  Component,
  type ComponentRef,
  createComponent,
  effect,
  Injectable,
  signal,
} from '@angular/core';
import { FormControl, FormGroup } from '@angular/forms';
import { form } from '@angular/forms/signals';
import { type Ability, type AbilityContext, AbilityFor } from 'ng-ability';
import { TEMPLATE_IMPORTS } from './template-imports';
import { WIDGET_IMPORTS } from './widget-imports';

/** The user is no more than whether they are allowed. */
@Injectable({ providedIn: 'root' })
export class Session implements AbilityContext<boolean> {
  readonly abilityContext = signal(false);
}

@AbilityFor('Thing')
export class ThingAbility implements Ability<boolean> {
  can(isAllowed: boolean | null): boolean {
    return isAllowed === true;
  }
}

/** Compiles and shows the template that a test hands it, and counts what gets through to the app. */
export class Stage {
  uses = 0;
  readonly #app: ApplicationRef;
  #shown: ComponentRef<unknown> | undefined;

  constructor(app: ApplicationRef) {
    this.#app = app;
  }

  /** Some widgets need their app while they are destroyed. */
  clear(): void {
    this.#shown?.destroy();
  }

  /** Always starts out denied, so that what is allowed afterwards has been unlocked too. */
  async show(template: string, isAllowed: boolean, value: unknown = null): Promise<void> {
    this.clear();
    await this.#allow(false);

    const use = (): void => void this.uses++;
    class Page {
      readonly thing = 'Thing';
      readonly use = use;
      readonly control = new FormControl<unknown>(value);
      readonly value = value;
      readonly model = signal({ value });
      readonly field = form(this.model).value;
      readonly items = [{ label: 'Item', command: use }];
      readonly form = new FormGroup({ control: this.control });
      readonly nodes = [{ children: [{ children: [] }] }];
      readonly childrenOf = (node: { children: unknown[] }): unknown[] => node.children;
    }
    const hostElement = document.querySelector('main')!.appendChild(document.createElement('div'));
    const type = Component({ template, imports: [TEMPLATE_IMPORTS, WIDGET_IMPORTS], jit: true })(
      Page,
    );
    const page = createComponent<Page>(type, {
      environmentInjector: this.#app.injector,
      hostElement,
    });
    page.onDestroy(() => hostElement.remove());
    page.instance.control.valueChanges.subscribe(use);
    const { model } = page.instance;
    effect(() => model().value === value || use(), { injector: page.injector });
    this.#shown = page;
    this.#app.attachView(page.hostView);

    await this.settle();
    await this.#allow(isAllowed);
    this.uses = 0;
  }

  async settle(): Promise<void> {
    await this.#app.whenStable();
    await new Promise((resolve) => setTimeout(resolve));
    await this.#app.whenStable();
  }

  #allow(isAllowed: boolean): Promise<void> {
    this.#app.injector.get(Session).abilityContext.set(isAllowed);
    return this.settle();
  }
}
