import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { type Ability, AbilityFor, CanActDirective, CanPipe, NgAbilityService } from 'ng-ability';
import { ROW, type Row, type User } from './app';

@AbilityFor('Row')
export class RowAbility implements Ability<User, Row> {
  can(user: User | null, _action: string, row?: Row): boolean {
    return !!user && row?.authorId === user.id;
  }
}

@Component({
  selector: 'app-page',
  imports: [CanActDirective, CanPipe],
  template: `<b *canAct="'edit'; on: 'Row'; with: row">Edit</b> {{ 'Row' | can: 'edit' : row }}
    {{ abilities.can('Row', 'edit', row) }}`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Page {
  protected readonly abilities = inject(NgAbilityService);
  protected readonly row = ROW;
}
