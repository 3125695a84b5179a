import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { ROW, Session, start } from './app';

@Component({
  selector: 'app-page',
  template: `@if (mayEdit()) {
      <b>Edit</b>
    }
    {{ mayEdit() }}`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Page {
  readonly #user = inject(Session).abilityContext;
  protected readonly mayEdit = (): boolean => ROW.authorId === this.#user().id;
}

start(Page, {});
