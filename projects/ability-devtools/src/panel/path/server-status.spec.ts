import { fireEvent } from '@testing-library/angular';
import { AbilityFor, delegate } from 'ng-ability';
import { remoteAnswers } from 'ng-ability/remote';
import { ability } from '../../../../../test/app';
import {
  force,
  inspect,
  isolateInspector,
  openRow,
  openTab,
  textOf,
} from '../../../../../test/inspected-app';
import { pause } from '../../../../../test/routed-app';

isolateInspector();

function start() {
  let reply;
  const load = jest.fn(
    (questions) =>
      new Promise<boolean[]>((resolve) => (reply = () => resolve(questions.map(() => true)))),
  );
  @AbilityFor('Doc')
  class DocAbility {
    server = remoteAnswers<string, { id: string }>({ load, userKey: (user) => user.id });
    can = (user, action) => this.server.ask(user, action);
  }
  // The persona has the real user's key, so the cache would serve it.
  const app = inspect([DocAbility, ability('Page', (_user, action) => delegate('Doc', action))], {
    personas: { Twin: { id: 'ann' } },
  });
  return { ...app, load, reply: async () => (await pause(), reply(), pause()) };
}

it('says that a check waits for a server, and then how old its answer is', async () => {
  const { can, reply } = start();
  can('Page', 'edit');
  const ui = await openRow(/edit 'Page'.*server/);
  expect(ui.getByText('Waiting for a server.')).toBeVisible();
  await reply();
  can('Page', 'edit');
  const now = jest.spyOn(Date, 'now').mockReturnValue(Date.now() + 300_000);
  expect(
    await ui.findByText('Answered by a server 5 min ago.', {}, { timeout: 5000 }),
  ).toBeVisible();
  expect(ui.getByRole('list', { name: 'History' })).toHaveTextContent('The server answered.');
  now.mockRestore();
});

it('sends no request, and gives no persona the real user’s answer', async () => {
  const { can, service, reply, load } = start();
  can('Doc', 'edit');
  await reply();
  expect(can('Doc', 'edit')).toBe(true);
  expect(textOf((await openTab('Matrix')).getByRole('row', { name: /Doc/ }))).toMatch(/pending$/);

  const ui = await openTab('Ask');
  const ask = async (value) => (
    fireEvent.input(ui.getByLabelText('Action'), { target: { value } }),
    pause(50)
  );
  await ask('edit');
  expect(ui.getByRole('region', { name: 'As the real user' })).toHaveTextContent(
    'Answered by a server',
  );
  expect(ui.getByRole('region', { name: 'As Twin' })).toHaveTextContent('for the real user only');
  await ask('share');
  expect(ui.getByRole('region', { name: 'As the real user' })).toHaveTextContent(
    'sends no request',
  );

  await (await openTab('What if')).click('button', 'Twin');
  expect(['edit', 'print'].map((action) => service.explain('Doc', action).outcome)).toEqual([
    'pending',
    'pending',
  ]);
  await force(/print/);
  expect(can('Doc', 'print')).toBe(true);
  expect(load).toHaveBeenCalledTimes(1);
});
