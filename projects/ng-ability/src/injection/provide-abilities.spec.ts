import {
  Component,
  createEnvironmentInjector,
  EnvironmentInjector,
  importProvidersFrom,
  inject,
  Injectable,
  signal,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { render, screen } from '@testing-library/angular';
import {
  ABILITY,
  ABILITY_CONTEXT,
  AbilityFor,
  canActivateAbility,
  GlobalAbility,
  NgAbilityModule,
  NgAbilityService,
  provideAbilities,
  withLiveGuards,
} from 'ng-ability';
import { ability, Article, ArticleAbility, Session, settle, setUp } from '../../../../test/app';
import { routedApp } from '../../../../test/routed-app';
import { takeConsole } from '../../../../test/strict-console';

function serviceWith(...providers) {
  return TestBed.configureTestingModule({ providers }).inject(NgAbilityService);
}

describe('registering', () => {
  it('gives abilities null when there is no context, or its user is undefined', () => {
    const IsNull = ability('Key', (user) => user === null);
    expect(serviceWith(provideAbilities([IsNull])).can('Key', 'view')).toBe(true);
    TestBed.resetTestingModule();
    const service = setUp([IsNull]);
    TestBed.inject(Session).abilityContext.set(undefined);
    expect(service.can('Key', 'view')).toBe(true);
  });

  it('keeps an injectable context and an injectable gatekeeper as one instance each', () => {
    @Injectable({ providedIn: 'root' })
    @AbilityFor(GlobalAbility)
    class Gate {
      open = signal(true);
      can = () => this.open();
    }
    const service = setUp([Gate, ArticleAbility]);
    expect(TestBed.inject(ABILITY_CONTEXT)).toBe(TestBed.inject(Session));
    TestBed.inject(Gate).open.set(false);
    expect(service.can('Article', 'view')).toBe(false);
  });

  it('creates a context that nobody provides, which may inject the service', () => {
    class Plain {
      service = inject(NgAbilityService);
      abilityContext = signal({ id: 'zoe' });
    }
    expect(
      serviceWith(provideAbilities(Plain, [ArticleAbility])).can(new Article('zoe'), 'edit'),
    ).toBe(true);
  });

  it('adds up several calls', () => {
    const service = serviceWith(
      provideAbilities(Session, [ability('A')]),
      provideAbilities([ability('B', (user) => !!user)]),
    );
    expect([service.can('A', 'view'), service.can('B', 'view')]).toEqual([true, true]);
  });

  it('lets a subclass inherit its parent’s matchers, or replace them', () => {
    class Inherits extends ArticleAbility {}
    @AbilityFor('Draft')
    class Replaces extends ArticleAbility {}
    const service = setUp([Replaces, Inherits]);
    expect(service.explain('Article', 'view').ability).toBe(Inherits);
    expect(service.explain('Draft', 'view').ability).toBe(Replaces);
  });

  it('accepts the tokens by hand', () => {
    const service = serviceWith(
      { provide: ABILITY, useClass: ArticleAbility, multi: true },
      { provide: ABILITY_CONTEXT, useExisting: Session },
    );
    expect(service.can(new Article('ann'), 'edit')).toBe(true);
  });

  it.each([[[]], [[provideAbilities([])]]])(
    'lets ABILITY_CONTEXT be injected when no context was given, with null for its user',
    (providers) => {
      serviceWith(providers);
      expect(TestBed.inject(ABILITY_CONTEXT).abilityContext()).toBeNull();
    },
  );

  it.each([
    ['provideAbilities()', provideAbilities(Session, [])],
    ['hand', { provide: ABILITY_CONTEXT, useExisting: Session }],
  ])('gives a scope without a context the nearest one, provided by %s', (_name, provider) => {
    const middle = createEnvironmentInjector([provider], TestBed.inject(EnvironmentInjector));
    const inner = createEnvironmentInjector([provideAbilities([ArticleAbility])], middle);
    expect(inner.get(ABILITY_CONTEXT)).toBe(TestBed.inject(Session));
    expect(inner.get(NgAbilityService).can(new Article('ann'), 'edit')).toBe(true);
  });

  it('denies when nothing is registered', () => {
    expect(serviceWith().can('Article', 'view')).toBe(false);
    takeConsole();
  });

  it.each([
    [
      'an undecorated class',
      () => provideAbilities([class Bare {}]),
      'not-an-ability',
      /Bare .* Decorate it with @AbilityFor/,
    ],
    [
      'an undefined class',
      () => provideAbilities([undefined]),
      'not-an-ability',
      /circular import/,
    ],
    [
      'an undefined context',
      () => provideAbilities(undefined, []),
      'invalid-option',
      /circular import/,
    ],
    [
      'a feature that was not called',
      () => provideAbilities([], withLiveGuards),
      'invalid-option',
      /withLiveGuards\(\)/,
    ],
    ['no matcher', () => ability([]), 'invalid-matcher', /TestAbility takes keys/],
    ['an undefined matcher', () => ability([undefined]), 'invalid-matcher', /circular import/],
    [
      'GlobalAbility beside a key',
      () => ability([GlobalAbility, 'Key']),
      'invalid-matcher',
      /GlobalAbility alone/,
    ],
  ])('refuses %s', (_name, register, code, message) => {
    expect(register).toThrow(
      expect.objectContaining({ code, message: expect.stringMatching(message) }),
    );
  });
});

describe('NgAbilityModule', () => {
  it('registers abilities, and exports the directives and the pipe', async () => {
    await render(
      `<p><i *canAct="'create'; on 'Article'">a</i><i *cannotAct="'delete'; on 'Article'">b</i>{{ 'Key' | can: 'view' }}</p>`,
      {
        imports: [NgAbilityModule],
        providers: [
          importProvidersFrom(
            NgAbilityModule.withAbilities(Session, [ArticleAbility]),
            NgAbilityModule.withAbilities([ability('Key')]),
          ),
        ],
      },
    );
    expect(screen.getByRole('paragraph')).toHaveTextContent('abtrue');
  });
});

describe('a scope whose injector is destroyed', () => {
  it.each([true, false])('fails its checks without throwing (asked before: %p)', (wasAsked) => {
    setUp();
    const injector = createEnvironmentInjector(
      [provideAbilities([])],
      TestBed.inject(EnvironmentInjector),
    );
    const service = injector.get(NgAbilityService);
    if (wasAsked) expect(service.can('Article', 'view')).toBe(true);
    injector.destroy();
    expect(service.explain('Article', 'view').outcome).toBe('failed');
    expect(service.can('Article', { any: ['view'] })).toBe(false);
    expect(service.ready()).toBe(false);
  });

  it('does not make a check in a scope below it throw', () => {
    setUp();
    const root = TestBed.inject(EnvironmentInjector);
    const middle = createEnvironmentInjector([provideAbilities([])], root);
    const service = createEnvironmentInjector([provideAbilities([])], middle).get(NgAbilityService);
    middle.destroy();
    expect(service.explain('Article', 'view').outcome).toBe('failed');
  });
});

describe('a route scope', () => {
  @Component({
    imports: [NgAbilityModule],
    template: `<i *canAct="'view'; on: 'Admin'">directive</i> {{ 'Admin' | can: 'view' }}
      {{ service.can('Admin', 'view') }} {{ 'Article' | can: 'view' }}`,
  })
  class Page {
    service = inject(NgAbilityService);
  }
  const scoped = {
    providers: [provideAbilities([ability('Admin')])],
    canActivate: [canActivateAbility('Admin', 'view')],
    component: Page,
  };

  it.each([
    ['eager', { path: 'admin', ...scoped }],
    ['lazy', { path: 'admin', loadChildren: async () => [{ path: '', ...scoped }] }],
  ])('that is %s serves what is below it, and nothing else', async (_name, route) => {
    const app = routedApp([
      route,
      { path: 'sibling', providers: [provideAbilities([])], component: Page },
    ]);
    await app.go('/admin');
    await settle();
    expect(app.text()).toBe('directive true true true');
    await app.go('/sibling');
    await settle();
    expect(app.text()).toBe('false false true');
    expect(TestBed.inject(NgAbilityService).can('Admin', 'view')).toBe(false);
    takeConsole();
  });

  it('cannot escape an ancestor’s gatekeeper, and uses the nearest context', () => {
    class Inner {
      abilityContext = signal({ id: 'zoe' });
    }
    const root = setUp([
      ability(GlobalAbility, (_user, action) => action !== 'delete'),
      ArticleAbility,
    ]);
    const inner = createEnvironmentInjector(
      [provideAbilities(Inner, [ability('Key')])],
      TestBed.inject(EnvironmentInjector),
    ).get(NgAbilityService);
    expect(inner.explain('Key', 'delete').outcome).toBe('blocked');
    expect([inner.can(new Article('zoe'), 'edit'), root.can(new Article('zoe'), 'edit')]).toEqual([
      true,
      false,
    ]);
  });
});
