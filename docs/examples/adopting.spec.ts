import { Component, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideRouter, Router } from '@angular/router';
import { provideAuthorization, RouteAccess } from 'ng-ability';
import { page, pause } from '../../test/routed-app';
import { ArticleAbility } from './extracted/article.ability';
import { IfEditableDirective } from './extracted/if-editable.directive';
import { IfPermissionsDirective } from './extracted/if-permissions.directive';
import { Article } from './extracted/model';
import { permissionsGuard } from './extracted/permissions.guard';

@Component({
  imports: [IfEditableDirective, IfPermissionsDirective],
  template: `<b
      *appIfPermissions="[
        { action: 'view', type: 'tag' },
        { action: 'add', type: 'tag' },
      ]"
      >tags
    </b>
    <b *appIfEditable="article; else no">edit</b><ng-template #no>read</ng-template>`,
})
class Page {
  article = new Article('1', 'ann');
}

it.each([
  [{ id: 'ann', role: 'editor', permissions: ['view_tag', 'add_tag'] }, 'tags edit', true],
  [{ id: 'bob', role: 'editor', permissions: ['add_tag'] }, 'read', false],
])('keeps the app’s directives and route data for %j', async (user, text, isOpen) => {
  const data = { requiredPermission: { action: 'view', type: 'tag' } };
  TestBed.configureTestingModule({
    providers: [
      provideRouter([
        { path: 'tags', component: page('tags'), canActivate: [permissionsGuard], data },
        { path: '', children: [] },
      ]),
      provideAuthorization({
        user: () => signal(user),
        permissions: (it) => it.permissions,
        abilities: [ArticleAbility],
      }),
    ],
  });
  const fixture = TestBed.createComponent(Page);
  fixture.autoDetectChanges();
  await TestBed.inject(Router).navigateByUrl('/tags');
  await pause();
  expect([
    fixture.nativeElement.textContent.trim(),
    TestBed.inject(Router).url === '/tags',
    TestBed.inject(RouteAccess).canOpen('/tags'),
  ]).toEqual([text, isOpen, isOpen]);
});
