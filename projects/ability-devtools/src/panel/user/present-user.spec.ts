import { TestBed } from '@angular/core/testing';
import { within } from '@testing-library/angular';
import { provideAbilityDevtools } from 'ability-devtools';
import { NgAbilityService, provideAuthorization } from 'ng-ability';
import { Subject } from 'rxjs';
import { collectErrors } from '../../../../../test/app';
import { isolateInspector, openTab, textOf } from '../../../../../test/inspected-app';

isolateInspector();

async function start() {
  const users = new Subject<{ id: string; roles: string[] } | null>();
  TestBed.configureTestingModule({
    providers: [
      provideAuthorization({
        user: () => users,
        permissions: { names: (user) => user.roles, roles: { editor: ['post.edit'] } },
      }),
      provideAbilityDevtools({ personas: { Boss: { id: 'boss', roles: ['all'] } } }),
      collectErrors().provider,
    ],
  });
  TestBed.inject(NgAbilityService).can('permission', 'post.edit');
  const ui = await openTab('What if');
  const names = () =>
    within(ui.getByRole('list', { name: 'Permissions' }))
      .getAllByRole('listitem')
      .map(textOf);
  return { users, ui, names, header: (name) => ui.findByRole('button', { name }) };
}

it('shows the user’s state in the header as it changes', async () => {
  const { users, header } = await start();
  expect(await header('User: loading')).toBeVisible();
  users.next(null);
  expect(await header('User: guest')).toBeVisible();
  users.next({ id: 'eli', roles: [] });
  expect(await header('User: signed in, eli')).toBeVisible();
  users.error(new Error('The server is down'));
  expect(await header('User: failed, The server is down')).toBeVisible();
});

it('lists the permissions, with the role that grants each, also for a persona', async () => {
  const { users, ui, names } = await start();
  users.next({ id: 'eli', roles: ['editor', 'help.read'] });
  await ui.click('button', 'User: signed in, eli');
  expect(names()).toEqual(['editor', 'help.read', 'post.edit from editor']);

  await ui.click('button', 'Boss');
  expect(ui.getByRole('button', { name: 'User: signed in, Boss (simulated)' })).toBeVisible();
  expect(names()).toEqual(['all']);
});
