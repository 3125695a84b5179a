import { Component } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  HasPermissionDirective,
  HasPermissionPipe,
  permissionAbility,
} from 'ng-ability/permissions';
import { settle } from '../../../test/app';
import {
  force,
  inspect,
  isolateInspector,
  logged,
  openRow,
  openTab,
  textOf,
} from '../../../test/inspected-app';

isolateInspector();

@Component({
  imports: [HasPermissionDirective, HasPermissionPipe],
  template: `<b *hasPermission="{ all: ['invoice.view', 'invoice.pay'] }">pay</b>
    {{ { none: 'TRIAL' } | hasPermission }}`,
})
class Page {}

async function start() {
  const personas = { Guest: null, Root: { names: ['root'] } };
  const { user } = inspect([permissionAbility({ names: (it) => it.names, superuser: 'root' })], {
    personas,
  });
  user.set({ names: ['invoice.view'] });
  const fixture = TestBed.createComponent(Page);
  fixture.autoDetectChanges();
  await settle();
  return { user, text: async () => (await settle(), textOf(fixture.nativeElement)) };
}

it('has a row for each name, which says what is missing', async () => {
  await start();
  expect(
    logged().map(({ action, outcome, reason, ability, source }) => [
      action,
      outcome,
      reason,
      ability,
      source.label,
    ]),
  ).toEqual([
    ['invoice.view', 'allowed', undefined, 'PermissionAbility', '*hasPermission in Page'],
    ['invoice.pay', 'denied', 'Needs invoice.pay', 'PermissionAbility', '*hasPermission in Page'],
    ['TRIAL', 'denied', 'Needs TRIAL', 'PermissionAbility', '| hasPermission in Page'],
  ]);
});

it('forces a name, also one that the superuser does not hold', async () => {
  const { text, user } = await start();
  await force(/invoice\.pay/);
  expect(await text()).toBe('pay true');
  user.set({ names: ['root'] });
  await force(/TRIAL/);
  expect(await text()).toBe('pay false');
});

it('shows names in the matrix, and views the page as a persona', async () => {
  const { text } = await start();
  const matrix = await openTab('Matrix');
  expect(textOf(await matrix.findByRole('row', { name: /invoice\.pay/ }))).toMatch(
    /denied.*allowed/,
  );
  await (await openTab('What if')).click('button', 'Root');
  expect(await text()).toBe('pay true');
});

it('copies the check of a name as a test', async () => {
  await start();
  let copied;
  document.execCommand = () => !!(copied = [...document.querySelectorAll('textarea')].at(-1).value);
  await (await openRow(/invoice\.pay/)).click('button', 'Copy as test');
  expect(copied).toMatch(
    /names: \['invoice.view'\].*explain\('permission', 'invoice.pay'\).*'denied'/s,
  );
  expect(copied).not.toContain('FILL IN');
});
