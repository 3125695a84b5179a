import { ROW, Session, start } from './app';
import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { createMongoAbility, PureAbility, subject } from '@casl/ability';
import { AbilityServiceSignal, AblePipe } from '@casl/angular';

const row = subject('Row', ROW);

@Component({
  selector: 'app-page',
  imports: [AblePipe],
  template: `@if ('edit' | able: row) {
      <b>Edit</b>
    }
    {{ abilities.can('edit', row) }}`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Page {
  protected readonly abilities = inject(AbilityServiceSignal);
  protected readonly row = row;
}

start(
  Page,
  { canActivate: [() => inject(PureAbility).can('edit', row)] },
  {
    provide: PureAbility,
    useFactory: () =>
      createMongoAbility([
        {
          action: 'edit',
          subject: 'Row',
          conditions: { authorId: inject(Session).abilityContext().id },
        },
      ]),
  },
);
