import { Component, computed, inject, Injectable } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  AbilityFor,
  canActivateAbility,
  CanActDirective,
  CanPipe,
  GlobalAbility,
  NgAbilityService,
  provideAbilities,
} from 'ng-ability';
import {
  AbilityTestingController,
  permissionMatrix,
  provideAbilityTesting,
} from 'ng-ability/testing';
import { ability, ann, Article, ArticleAbility, bob, collectErrors } from '../../../test/app';
import { page, routedApp } from '../../../test/routed-app';
import { takeConsole } from '../../../test/strict-console';

const article = new Article('ann');

@Component({
  imports: [CanActDirective, CanPipe],
  template: `<b *canAct="'edit'; on: article; else no; pending: wait">edit</b>
    <ng-template #no let-it>{{ it.reason ?? 'no' }}</ng-template><ng-template #wait
      >wait</ng-template
    >
    {{ 'Article' | can: 'create' }}`,
})
class Host {
  article = article;
}

function start(options?, ...providers) {
  TestBed.configureTestingModule({ providers: [provideAbilityTesting(options), providers] });
  const fixture = TestBed.createComponent(Host);
  const text = () => (fixture.detectChanges(), fixture.nativeElement.textContent.trim());
  return {
    text,
    controller: TestBed.inject(AbilityTestingController),
    service: TestBed.inject(NgAbilityService),
  };
}

describe('provideAbilityTesting', () => {
  it.each([
    [undefined, 'no false'],
    [{ mode: 'allow' }, 'edit true'],
    [{ mode: 'allow', ready: false }, 'wait false'],
    [{ abilities: [ArticleAbility] }, 'Sign in first false'],
    [{ abilities: [ArticleAbility], user: ann }, 'edit true'],
  ])('is right on the first change detection with %j', (options, expected) => {
    expect(start(options).text()).toBe(expected);
  });

  it('switches between blanket answers, stubs and the real abilities', () => {
    const { text, controller } = start({ abilities: [ArticleAbility], user: bob });
    for (const [change, expected] of [
      [() => controller.allowAll(), 'edit true'],
      [() => controller.deny(Article, 'edit', { reason: 'Stubbed' }), 'Stubbed true'],
      [() => controller.allow(article), 'edit true'],
      [() => controller.denyAll(), 'no false'],
      [() => controller.allow('Article', 'create'), 'no true'],
      [() => controller.useRealAbilities(), 'Only the author may edit true'],
      [() => controller.setUser(ann), 'edit true'],
      [() => controller.setReady(false), 'wait false'],
    ]) {
      change();
      expect(text()).toBe(expected);
    }
  });

  it('stubs one thing, and one member of a list', () => {
    const { controller, service } = start();
    controller.allow('Article', 'edit', { thing: article });
    expect([
      service.can('Article', { any: ['view', 'edit'] }, article),
      service.can('Article', 'edit', {}),
    ]).toEqual([true, false]);
  });

  it('does not allow what the app never could', () => {
    const { service } = start({ mode: 'allow' });
    expect([service.can(null, 'view'), service.can('Key', { all: [] })]).toEqual([false, false]);
    takeConsole();
  });

  it('lists the checks that were made', () => {
    const { text, controller, service } = start({ mode: 'allow' });
    text();
    controller.clearChecks();
    service.can('Article', 'edit', article);
    expect(controller.checks).toEqual([
      {
        subject: 'Article',
        action: 'edit',
        thing: article,
        decision: { allowed: true, outcome: 'allowed' },
      },
    ]);
  });

  it('never creates the app’s own context', () => {
    class NeedsNetwork {
      constructor() {
        throw new Error('created');
      }
    }
    expect(start({ user: ann }, provideAbilities(NeedsNetwork, [ArticleAbility])).text()).toBe(
      'edit true',
    );
  });

  it('steers guards in route scopes', async () => {
    const route = {
      path: 'a',
      component: page('a'),
      providers: [provideAbilities([])],
      canActivate: [canActivateAbility('Key', 'view')],
    };
    const app = routedApp([route], { providers: [provideAbilityTesting()] });
    await expect(app.go('/a')).rejects.toThrow('refused');
    TestBed.inject(AbilityTestingController).allow('Key');
    expect(await app.go('/a')).toBe(true);
  });

  it('refuses an unknown mode', () => {
    expect(() => provideAbilityTesting({ mode: 'all' })).toThrow(/Use 'allow', 'deny' or 'real'/);
  });
});

it('makes one check pending, until a later stub decides it', async () => {
  TestBed.configureTestingModule({ providers: [provideAbilityTesting({ mode: 'allow' })] });
  const [controller, service] = [
    TestBed.inject(AbilityTestingController),
    TestBed.inject(NgAbilityService),
  ];
  controller.pending(Article, 'edit');
  expect(['edit', 'view'].map((action) => service.explain(article, action).outcome)).toEqual([
    'pending',
    'allowed',
  ]);
  const decision = service.whenDecided(article, 'edit');
  controller.deny(Article, 'edit');
  expect((await decision).outcome).toBe('denied');
});

it('lets a stub on a class cover its subclasses', () => {
  class Draft extends Article {}
  TestBed.configureTestingModule({ providers: [provideAbilityTesting({ mode: 'allow' })] });
  TestBed.inject(AbilityTestingController).deny(Article);
  const service = TestBed.inject(NgAbilityService);
  expect([Draft, new Draft('ann'), Date].map((subject) => service.can(subject, 'view'))).toEqual([
    false,
    false,
    true,
  ]);
});

describe('permissionMatrix', () => {
  it('tabulates the real abilities, nested checks included', () => {
    @Injectable({ providedIn: 'root' })
    @AbilityFor('Comment')
    class CommentAbility {
      service = inject(NgAbilityService);
      can = (_user, action, comment) => this.service.can(comment.article, action);
    }
    const table = permissionMatrix({
      abilities: [ability(GlobalAbility, (user) => user !== bob), ArticleAbility, CommentAbility],
      users: { guest: null, ann, 'b|b': bob },
      subjects: { article, comment: ['Comment', { article }] },
      actions: ['view', 'edit'],
    });
    expect(table.split('\n')).toEqual([
      '| subject   | action    | guest     | ann       | b\\|b      |',
      '| --------- | --------- | --------- | --------- | --------- |',
      '| article   | view      | allowed   | allowed   | blocked   |',
      '| article   | edit      | -         | allowed   | blocked   |',
      '| comment   | view      | allowed   | allowed   | blocked   |',
      '| comment   | edit      | -         | allowed   | blocked   |',
    ]);
  });

  it('gives the column’s user to a gatekeeper of the TestBed that asks in turn', () => {
    @AbilityFor(GlobalAbility)
    class StaffGate {
      service = inject(NgAbilityService);
      can = (_user, action) => action === 'enter' || this.service.can('Staff', 'enter');
    }
    const abilities = [StaffGate, ability('Staff', (user) => user === ann), ArticleAbility];
    TestBed.configureTestingModule({ providers: [provideAbilities(abilities)] });
    expect(
      permissionMatrix({
        abilities,
        users: { ann, bob },
        subjects: { article },
        actions: ['view'],
      }),
    ).toMatch(/allowed +\| blocked/);
  });

  it('names the fix for a computed check in a service of the TestBed, and the fix works', () => {
    @Injectable({ providedIn: 'root' })
    class Rights {
      service = inject(NgAbilityService);
      isStaff = computed(() => this.service.can('Staff', 'enter'));
    }
    @AbilityFor('Report')
    class ReportAbility {
      rights = inject(Rights);
      can = () => this.rights.isStaff();
    }
    const abilities = [ability('Staff', (user) => user === ann), ReportAbility];
    TestBed.configureTestingModule({
      providers: [provideAbilities(abilities), collectErrors().provider],
    });
    const options = {
      abilities,
      users: { ann, bob },
      subjects: { report: 'Report' },
      actions: ['view'],
    };
    expect(() => permissionMatrix(options)).toThrow('List that service in the `providers`');
    expect(permissionMatrix({ ...options, providers: [Rights] })).toMatch(/allowed +\| - /);
  });

  it('refuses to make an empty table', () => {
    expect(() =>
      permissionMatrix({ abilities: [], users: {}, subjects: { a: 'a' }, actions: ['view'] }),
    ).toThrow(/at least one user/);
  });
});
