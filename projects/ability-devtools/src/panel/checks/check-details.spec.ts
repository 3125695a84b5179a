import { inject, signal } from '@angular/core';
import { fireEvent, render, waitFor, within } from '@testing-library/angular';
import { provideAbilityDevtools } from 'ability-devtools';
import {
  AbilityFor,
  CanActDirective,
  CanPipe,
  NgAbilityService,
  provideAbilities,
} from 'ng-ability';
import { ability, Session } from '../../../../../test/app';
import {
  inspect,
  isolateInspector,
  logged,
  openRow,
  openTab,
  textOf,
} from '../../../../../test/inspected-app';
import { pause } from '../../../../../test/routed-app';

isolateInspector();

const items = (ui, name) => within(ui.getByRole('list', { name })).getAllByRole('listitem');

it('says what differed at each change of outcome, or that nothing did', async () => {
  let isFrozen = false;
  const { can, user, ready } = inspect([
    ability(
      'Post',
      (it, _action, post) =>
        it.role === 'editor' && it.may.includes('p99') && !post.isLocked && !isFrozen,
    ),
  ]);
  const editor = { role: 'editor', may: Array.from({ length: 100 }, (_, at) => `p${at}`) };
  const post = { id: 1, isLocked: false };
  for (const change of [
    () => user.set(editor),
    () => user.set({ ...editor, role: 'viewer' }),
    () => ready.set(false),
    () => (user.set(editor), ready.set(true)),
    () => (post.isLocked = true),
    () => (post.isLocked = false),
    () => (isFrozen = true),
    () => (isFrozen = false),
    () => editor.may.pop(),
  ]) {
    change();
    can('Post', 'edit', post);
  }
  expect(
    items(await openRow(/edit/), 'History')
      .map(textOf)
      .reverse(),
  ).toEqual([
    'allowed → deniedUser · role: editor → viewer',
    'denied → pendingThe context began to load.',
    'pending → allowedThe context became ready.User · role: viewer → editor',
    'allowed → deniedThing · isLocked: false → true',
    'denied → allowedThing · isLocked: true → false',
    expect.stringContaining('allowed → deniedNeither the user nor the thing differed.'),
    expect.stringContaining('denied → allowedNeither'),
    'allowed → deniedUser · may: −p99',
  ]);
});

it('shows nested checks as a tree, and names the code that asked', async () => {
  const asking = (key, inner) => {
    @AbilityFor(key)
    class Asking {
      service = inject(NgAbilityService);
      can() {
        return this.service.can(inner, 'view');
      }
    }
    return Asking;
  };
  const { service } = inspect([asking('Comment', 'Post'), asking('Post', 'Blog'), ability('Blog')]);
  class CommentStore {
    remove() {
      service.authorize('Comment', 'delete');
    }
  }
  new CommentStore().remove();
  expect(logged().at(-1).source.label).toBe('code in CommentStore.remove');

  const ui = await openRow(/delete/);
  const [post, blog] = items(ui, 'Nested checks');
  expect(post).toHaveTextContent("view 'Post'");
  expect(post).toContainElement(blog);
  expect(blog).toHaveTextContent("view 'Blog'");
  expect(ui.getByText(/Called from/)).toHaveTextContent(/check-details\.spec\.ts:\d+/);
});

it('puts away the rows of directives and pipes that are gone, until they are back', async () => {
  const isShown = signal(true);
  await render(
    `<b *canAct="'stay'; on 'Key'"></b> @if (isShown()) { <i *canAct="'go'; on 'Key'"></i> {{ 'Key' | can: 'pipe' }} }`,
    {
      imports: [CanActDirective, CanPipe],
      componentProperties: { isShown },
      providers: [provideAbilities(Session, [ability('Key')]), provideAbilityDevtools()],
    },
  );
  const ui = await openTab('Checks');
  const gone = () =>
    ui
      .queryAllByRole('option', { name: /gone/ })
      .map((row) => row.querySelector('b').textContent)
      .sort();
  isShown.set(false);
  await waitFor(() => expect(ui.rows()).toHaveLength(1), { timeout: 5000 });
  await ui.click('button', 'Gone (2)');
  await waitFor(() => expect(gone()).toEqual(['go', 'pipe']), { timeout: 5000 });
  isShown.set(true);
  await waitFor(() => expect(gone()).toEqual([]), { timeout: 5000 });
});

it('asks what the app has not, for the real user beside a persona, and logs nothing', async () => {
  const { can } = inspect(
    [ability('Post', (user, _action, post) => user?.id === post?.by), ability('Unasked')],
    {
      personas: { Guest: null, Bob: { id: 'bob' } },
    },
  );
  const post = { id: 1, by: 'bob' };
  can('Post', 'view', post);
  await (await openTab('What if')).click('button', 'Bob');
  const ui = await openTab('Ask');
  expect([...(ui.getByLabelText('Subject') as HTMLSelectElement).options].map(textOf)).toEqual([
    "'Post'",
    "'Unasked'",
    "'Post' · Object #1",
  ]);
  fireEvent.input(ui.getByLabelText('Action'), { target: { value: 'publish' } });
  fireEvent.change(ui.getByLabelText('Subject'), { target: { selectedIndex: 2 } });
  fireEvent.change(ui.getByLabelText('Persona'), { target: { selectedIndex: 1 } });
  await pause(50);
  expect(ui.getByRole('region', { name: 'As the real user' })).toHaveTextContent('Denied by');
  expect(ui.getByRole('region', { name: 'As Bob' })).toHaveTextContent('Allowed by');
  expect(logged()).toMatchObject([{ thing: post, count: 1 }]);
});
