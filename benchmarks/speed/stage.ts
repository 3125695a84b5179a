import {
  type ApplicationRef,
  type ComponentRef,
  createComponent,
  type EnvironmentInjector,
  type Type,
} from '@angular/core';
import type { Row } from './policy';
import type { Table } from './tables';

/** One table on the page. It is not displayed, so that layout, the same for all, hides no difference. */
export class Stage {
  readonly #ref: ComponentRef<Table>;
  readonly #host = document.body.appendChild(document.createElement('div'));
  #userId = 0;

  constructor(
    private readonly app: ApplicationRef,
    type: Type<Table>,
    environmentInjector: EnvironmentInjector,
  ) {
    this.#host.hidden = true;
    this.#ref = createComponent(type, { environmentInjector, hostElement: this.#host });
    this.#ref.instance.signIn(0);
    app.attachView(this.#ref.hostView);
    app.tick();
  }

  show(rows: readonly Row[]): Promise<number> {
    return this.#time(() => this.#ref.instance.rows.set(rows));
  }

  switchUser(): Promise<number> {
    return this.#time(() => this.#ref.instance.signIn((this.#userId = 1 - this.#userId)));
  }

  refresh(): Promise<number> {
    return this.#time(() => this.#ref.instance.unrelated.update((count) => count + 1));
  }

  destroy(): void {
    this.#ref.destroy();
    this.#host.remove();
  }

  /** Milliseconds until the DOM is right. ngx-permissions gets there through promises. */
  async #time(change: () => void): Promise<number> {
    const start = performance.now();
    change();
    this.app.tick();
    await scheduler.postTask(() => undefined, { priority: 'user-blocking' });
    this.app.tick();
    const elapsed = performance.now() - start;
    this.#verify();
    return elapsed;
  }

  #verify(): void {
    const rows = this.#ref.instance.rows();
    let element = this.#host.firstElementChild;
    for (const row of rows) {
      if (element?.childElementCount !== Number(row.authorId === this.#userId)) {
        throw new Error(`Row ${row.id} is wrong for user ${this.#userId}.`);
      }
      element = element.nextElementSibling;
    }
    if (element) {
      throw new Error('There are more rows than there should be.');
    }
  }
}

declare const scheduler: {
  postTask(task: () => void, options: { priority: string }): Promise<void>;
};
