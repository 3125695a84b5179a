import { signal } from '@angular/core';
import { fireEvent } from '@testing-library/angular';
import { ability } from '../../../../test/app';
import { force, inspect, isolateInspector, logged, openTab } from '../../../../test/inspected-app';
import { pause } from '../../../../test/routed-app';

isolateInspector();

class Post {
  constructor(public id?) {}
}
class Sealed {
  readonly #value;
  constructor(value) {
    this.#value = value;
  }
  get value() {
    return this.#value;
  }
}
class WithIdGetter extends Sealed {
  get id() {
    return this.value;
  }
}
const long = (end) => [...Array(300).fill('x'), end];
const objectId = (text) => ({ toString: () => text });

describe('rows', () => {
  it.each([
    ['ids behind a getter', new WithIdGetter(1), new WithIdGetter(2)],
    ['ids in a signal', { id: signal(1) }, { id: signal(2) }],
    ['ids that are objects', { _id: objectId('a') }, { _id: objectId('b') }],
    ['long ids', { id: long('a').join('') }, { id: long('b').join('') }],
    ['private fields', new Sealed(1), new Sealed(2)],
    ['masked fields', { token: 'a' }, { token: 'b' }],
    ['the end of a long list', { list: long('a') }, { list: long('b') }],
    ['a number and its text', { value: 1 }, { value: '1' }],
  ])('keep apart things that differ in %s', (_name, one, other) => {
    const { can } = inspect([ability('Key')]);
    [one, other, one].forEach((thing) => can('Key', 'view', thing));
    expect(logged().map(({ count }) => count)).toEqual([2, 1]);
  });

  it.each([
    ['a fuller copy', { id: 7 }, { id: 7, body: 'Text' }],
    ['an id from a URL', { uuid: 7 }, { uuid: '7' }],
    [
      'a copy without an id, in another order',
      { a: 1, b: [new Date(0)] },
      { b: [new Date(0)], a: 1 },
    ],
    ['what the app identifies', { code: 'a', id: 1 }, { code: 'a', id: 2 }],
  ])('merge %s', (_name, one, other) => {
    const { can } = inspect([ability('Key')], { identify: (thing) => thing.code });
    [one, other].forEach((thing) => can('Key', 'view', thing));
    expect(logged().map(({ count }) => count)).toEqual([2]);
  });

  it('follow an id that comes late', () => {
    const { can } = inspect([ability(Post)]);
    const post = new Post();
    can(post, 'edit');
    post.id = 5;
    can(post, 'edit');
    can(new Post(5), 'edit');
    expect(logged()).toMatchObject([{ subject: 'Post {…}' }, { subject: 'Post #5', count: 2 }]);
  });

  it('part two blank drafts once they differ', () => {
    const { can } = inspect([ability('Key', (_user, _action, draft) => !draft.text)]);
    const drafts = [{ text: '' }, { text: '' }];
    drafts.forEach((draft) => can('Key', 'save', draft));
    drafts[0].text = 'Hello';
    [...drafts, ...drafts].forEach((draft) => can('Key', 'save', draft));
    expect(logged().map(({ outcome, previousOutcome }) => [outcome, previousOutcome])).toEqual([
      ['allowed', undefined],
      ['denied', undefined],
    ]);
  });

  it('tell plain things by their ability, also from before that is known', () => {
    const kind = (name) => ability((thing) => thing.kind === name);
    const { can, ready } = inspect([kind('order'), kind('refund')]);
    ready.set(false);
    can({ kind: 'order', id: 1 }, 'approve');
    ready.set(true);
    can({ kind: 'order', id: 1 }, 'approve');
    can({ kind: 'refund', id: 1 }, 'approve');
    expect(logged().map(({ count, previousOutcome }) => [count, previousOutcome])).toEqual([
      [2, 'pending'],
      [1, undefined],
    ]);
  });

  it('tell plain things by their ability after another key too', () => {
    const kind = (name) => ability((thing) => thing.kind === name);
    const { can } = inspect([kind('post'), kind('invoice'), ability('Comment')]);
    ['post', 'invoice'].forEach((it) => can('Comment', 'add', { kind: it, id: 1 }));
    expect(logged()).toHaveLength(2);
  });

  it('follow a thing that is renamed in place', () => {
    const { can } = inspect([ability('Key')]);
    const draft = { title: 'Untitled' };
    can('Key', 'edit', draft);
    draft.title = 'Budget';
    can('Key', 'edit', draft);
    expect(logged()).toMatchObject([{ subject: "'Key' · “Budget”", count: 2 }]);
  });

  it('name a thing without an id, and are found by its content', async () => {
    const { can } = inspect([ability('Menu')]);
    can('Menu', 'view', { name: 'Reports', icon: 'chart' });
    can('Menu', 'view', { route: '/admin' });
    expect(logged().map(({ subject }) => subject)).toEqual([
      "'Menu' · “Reports”",
      "'Menu' · “/admin”",
    ]);
    const ui = await openTab('Checks');
    fireEvent.input(ui.getByRole('searchbox'), { target: { value: 'CHART' } });
    await pause(50);
    expect(ui.getAllByRole('option', { name: /Menu/ }).map((row) => row.textContent)).toEqual([
      expect.stringContaining('Reports'),
    ]);
  });
});

describe('a force', () => {
  const no = () => false;

  it('covers its thing however it is asked about, and nothing else', async () => {
    const { can } = inspect([ability([Post, 'Post'], no), ability(['Comment', 'Refund'], no)]);
    can(new Post(1), 'edit');
    can('Comment', 'edit', new Post(2));
    await force(/edit Post #1/);
    await force(/edit 'Comment'/);
    const allowed = [
      [new Post(1), 'edit'],
      ['Post', 'edit', new Post(1)],
      ['Post', 'edit', { id: '1', body: '' }],
      [Post, 'edit', new Post(1)],
      ['Comment', 'edit', new Post(2)],
    ];
    const denied = [
      [new Post(1), 'view'],
      [new Post(2), 'edit'],
      ['Post', 'edit'],
      ['Comment', 'edit', new Post(1)],
      ['Comment', 'edit', { id: 2 }],
      ['Refund', 'edit', new Post(2)],
    ];
    expect(allowed.filter((check) => !can(...check))).toEqual([]);
    expect(denied.filter((check) => can(...check))).toEqual([]);
  });

  it('joins a plain thing to the key of its ability', async () => {
    const { can } = inspect([ability(['Order', (thing) => thing.kind === 'order'], no)]);
    can({ kind: 'order', id: 1 }, 'pay');
    await force(/pay/);
    expect([can('Order', 'pay', { kind: 'order', id: 1 }), can('Order', 'pay', { id: 1 })]).toEqual(
      [true, true],
    );
  });
});
