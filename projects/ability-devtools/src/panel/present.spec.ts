// What the panel says of the present is for the present user, and the newest copy of a record.
import { Component } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideRouter, Router } from '@angular/router';
import { fireEvent } from '@testing-library/angular';
import { CanActDirective, canActivateAbility, provideAbilities } from 'ng-ability';
import { ability } from '../../../../test/app';
import { inspect, isolateInspector, logged, openTab } from '../../../../test/inspected-app';
import { pause } from '../../../../test/routed-app';

isolateInspector();

const ada = { id: 'ada', role: 'admin' };
const vera = { id: 'vera', role: 'viewer' };
const posts = ability(
  'Post',
  (user, action, post) => action === 'read' || (user?.role === 'admin' && !post?.isPublished),
);

it('views the app as the JSON on screen, though the user has changed since it was typed', async () => {
  const { can, user } = inspect([posts]);
  user.set(ada);
  can('Post', 'read');
  const ui = await openTab('What if');
  const typed = { ...ada, team: 'news' };
  fireEvent.input(ui.getByLabelText('User as JSON'), { target: { value: JSON.stringify(typed) } });
  user.set(vera);
  await pause(20);

  await ui.click('button', 'View as this user');
  can('Post', 'read');
  expect(logged()[0].user).toEqual(typed);
});

it('does not let one user’s answer stand for the next, but keeps it over a refresh', () => {
  const { can, user } = inspect([posts]);
  user.set(ada);
  can('Post', 'publish');

  user.set({ ...ada });
  expect(logged()[0].gone).toBeUndefined();
  user.set(vera);
  expect(logged()).toMatchObject([{ outcome: 'allowed', gone: true }]);
  can('Post', 'publish');
  expect(logged().map(({ outcome, gone }) => [outcome, gone])).toEqual([['denied', undefined]]);
});

it('catches up with the page when recording resumes', async () => {
  @Component({ imports: [CanActDirective], template: `<i *canAct="'publish'; on: 'Post'"></i>` })
  class Page {}
  const { user } = inspect([posts]);
  user.set(vera);
  const fixture = TestBed.createComponent(Page);
  fixture.detectChanges();
  const ui = await openTab('Checks');
  await ui.click('button', 'Inspector menu');
  await ui.click('menuitem', 'Pause');

  user.set(ada);
  fixture.detectChanges();
  expect(logged()).toMatchObject([{ outcome: 'denied' }]);
  await ui.click('button', 'Resume');
  expect(logged().map(({ outcome, gone }) => [outcome, gone])).toEqual([['allowed', undefined]]);
});

describe('a record that has been saved', () => {
  const draft = { id: 3, isPublished: false };
  const published = { id: 3, isPublished: true };
  const stub = { id: 3 };

  function start() {
    const { can, user } = inspect([posts]);
    user.set(ada);
    can('Post', 'read', draft);
    can('Post', 'publish', draft);
    return can;
  }

  it.each([
    [published, 'denied'],
    [stub, 'allowed'],
  ])('is judged in the Matrix by its newest full copy, after %j', async (copy, outcome) => {
    const can = start();
    const ui = await openTab('Matrix');
    can('Post', 'read', copy);
    await pause(150);
    expect(ui.getByRole('row', { name: /publish/ })).toHaveTextContent(outcome);
  });

  it('is judged in Ask by its newest copy', async () => {
    const can = start();
    const ui = await openTab('Ask');
    fireEvent.input(ui.getByLabelText('Action'), { target: { value: 'publish' } });
    fireEvent.input(ui.getByLabelText('Filter the subjects'), { target: { value: '#3' } });
    expect(await ui.findByRole('region', { name: 'As the real user' })).toHaveTextContent(
      'Allowed',
    );

    can('Post', 'read', published);
    await pause(150);
    expect(ui.getByRole('region', { name: 'As the real user' })).toHaveTextContent('Denied');
  });
});

it('lists a route’s scope once, though the Routes tab has looked at it first', async () => {
  const route = {
    path: 'reports',
    providers: [provideAbilities([ability('Report')])],
    canActivate: [canActivateAbility('Report', 'read')],
    children: [],
  };
  inspect([posts], {}, [provideRouter([route])]);
  await openTab('Routes');
  expect((await openTab('Abilities')).queryAllByText(/'Report'/)).toHaveLength(0);
  await TestBed.inject(Router).navigateByUrl('/reports');
  expect((await openTab('Abilities')).getAllByText(/'Report'/)).toHaveLength(1);
});
