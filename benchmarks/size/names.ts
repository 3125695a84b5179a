import { Session, start, type User } from './app';
import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { provideAbilities, withUser } from 'ng-ability';
import { HasPermissionDirective, permissionAbility, permissionGuard } from 'ng-ability/permissions';

@Component({
  selector: 'app-page',
  imports: [HasPermissionDirective],
  template: `<b *hasPermission="'edit'">Edit</b>`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Page {}

start(
  Page,
  { canActivate: [permissionGuard('edit')] },
  provideAbilities(
    [permissionAbility({ names: (user: User) => (user.id ? ['edit'] : []) })],
    withUser(() => inject(Session).abilityContext),
  ),
);
