import { Component, importProvidersFrom } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideAbilityDevtools } from 'ability-devtools';
import { NgxPermissionsModule, NgxRolesService } from 'ng-ability/ngx-permissions';
import { settle } from '../../../test/app';
import { isolateInspector, logged, openTab, textOf } from '../../../test/inspected-app';

isolateInspector();

@Component({
  imports: [NgxPermissionsModule],
  template: `<b *ngxPermissionsOnly="'ADMIN'">admin</b><b *ngxPermissionsExcept="'edit'">read</b>`,
})
class Page {}

it('names each check of the drop-in, and views the page as a persona', async () => {
  const personas = { Guest: null, Admin: { permissions: ['edit'], roles: ['ADMIN'] } };
  TestBed.configureTestingModule({
    providers: [
      importProvidersFrom(NgxPermissionsModule.forRoot()),
      provideAbilityDevtools({ personas }),
    ],
  });
  TestBed.inject(NgxRolesService).addRoleWithPermissions('EDITOR', ['edit']);
  const fixture = TestBed.createComponent(Page);
  fixture.autoDetectChanges();
  await settle();
  expect(logged()).toMatchObject([
    { action: 'ADMIN', outcome: 'denied', source: { label: '*ngxPermissions in Page' } },
    {
      action: 'edit',
      outcome: 'allowed',
      user: { permissions: ['edit'], roles: { EDITOR: ['edit'] } },
    },
  ]);

  const ui = await openTab('What if');
  const texts = [];
  for (const name of ['Admin', 'Guest']) {
    await ui.click('button', name);
    await settle();
    texts.push(textOf(fixture.nativeElement));
  }
  expect(texts).toEqual(['admin', 'read']);
});
