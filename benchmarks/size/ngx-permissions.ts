import { ROW, Session, start } from './app';
import {
  ChangeDetectionStrategy,
  Component,
  effect,
  importProvidersFrom,
  inject,
} from '@angular/core';
import { ngxPermissionsGuard, NgxPermissionsModule, NgxPermissionsService } from 'ngx-permissions';

@Component({
  selector: 'app-page',
  imports: [NgxPermissionsModule],
  template: `<b *ngxPermissionsOnly="permission">Edit</b>
    {{ !!permissions.getPermission(permission) }}`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Page {
  protected readonly permissions = inject(NgxPermissionsService);
  protected readonly permission = `author:${ROW.authorId}`;

  constructor() {
    const user = inject(Session).abilityContext;
    effect(() => this.permissions.loadPermissions([`author:${user().id}`]));
  }
}

start(
  Page,
  { canActivate: [ngxPermissionsGuard], data: { permissions: { except: 'banned' } } },
  importProvidersFrom(NgxPermissionsModule.forRoot()),
);
