import { computed, inject, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { render } from '@testing-library/angular';
import {
  AbilityFor,
  canActivateAbility,
  CanActDirective,
  canMatchAbility,
  CannotActDirective,
  delegate,
  deny,
  GlobalAbility,
  NgAbilityService,
  pending,
  provideAbilities,
  withGuardTimeout,
  withLiveGuards,
} from 'ng-ability';
import { ability, collectErrors, Session, settle, setUp } from '../../../../test/app';
import { takeConsole } from '../../../../test/strict-console';
import { handler, page, pause, routedApp } from '../../../../test/routed-app';

/** An ability that is pending while its signal is `undefined`. */
function plan(key: unknown = 'Plan') {
  const answer = signal<boolean>(undefined);
  return { answer, Plan: ability(key, () => answer() ?? pending()) };
}
const byName = ability('Key', (_user, action) =>
  action === 'wait' ? pending() : action === 'yes',
);

describe('pending()', () => {
  it('is plain false, and leaves nothing behind outside a check', () => {
    expect(pending()).toBe(false);
    expect(setUp([ability('Key')]).can('Key', 'view')).toBe(true);
  });

  it('makes the check pending, whatever the ability then answers', () => {
    const Key = ability('Key', () => !pending());
    expect(setUp([Key]).explain('Key', 'view')).toMatchObject({
      allowed: false,
      outcome: 'pending',
      ability: Key,
    });
  });

  it('holds every check back from a gatekeeper', () => {
    const { answer, Plan } = plan(GlobalAbility);
    const service = setUp([Plan, ability('Key')]);
    expect(service.explain('Key', 'view')).toMatchObject({ outcome: 'pending', ability: Plan });
    answer.set(true);
    expect(service.can('Key', 'view')).toBe(true);
  });

  it.each([
    [{ any: ['wait', 'yes'] }, 'allowed'],
    [{ any: ['no', 'wait'] }, 'pending'],
    [{ all: ['wait', 'no'] }, 'denied'],
    [{ all: ['yes', 'wait'] }, 'pending'],
  ])('decides %j as %s, and so does a check that asks it in turn', (list, outcome) => {
    @AbilityFor('Outer')
    class Outer {
      service = inject(NgAbilityService);
      can = () => this.service.can('Key', list);
    }
    const service = setUp([byName, Outer]);
    expect([
      service.explain('Key', list).outcome,
      service.explain('Outer', 'view').outcome,
    ]).toEqual([outcome, outcome]);
  });

  it('keeps !can() from allowing, even if another check follows', () => {
    @AbilityFor('Outer')
    class Outer {
      service = inject(NgAbilityService);
      can = () => !this.service.can('Key', 'wait') && this.service.can('Key', 'yes');
    }
    expect(setUp([byName, Outer]).explain('Outer', 'view')).toMatchObject({
      outcome: 'pending',
      ability: Outer,
    });
  });

  it('warns of a computed that would keep a pending check as a no', () => {
    const isBanned = computed(() => service.can('Key', 'wait'));
    const service = setUp([byName, ability('Outer', () => !isBanned())]);
    expect(service.explain('Outer', 'view').outcome).toBe('pending');
    expect(takeConsole()).toEqual([expect.stringContaining('whose check is pending')]);
  });

  it('shows the pending template of both directives', async () => {
    const { answer, Plan } = plan();
    const { container } = await render(
      `<b *canAct="'use'; on 'Plan'; else no; pending wait">yes</b><b *cannotAct="'use'; on 'Plan'; pending wait">cannot</b>
      <ng-template #no>no</ng-template><ng-template #wait>…</ng-template>`,
      {
        imports: [CanActDirective, CannotActDirective],
        providers: [provideAbilities(Session, [Plan])],
      },
    );
    expect(container.textContent).toBe('……');
    answer.set(false);
    await settle();
    expect(container.textContent).toBe('nocannot');
  });
});

describe('a guard', () => {
  const guards = {
    canActivate: { canActivate: [canActivateAbility('Plan', 'use')] },
    'canActivate with a thing': {
      canActivate: [canActivateAbility('Plan', 'use', async () => ({}))],
    },
    canMatch: { canMatch: [canMatchAbility('Plan', 'use')] },
  };

  it.each(Object.keys(guards))(
    '%s waits, and its open page holds still until a no',
    async (name) => {
      const { answer, Plan } = plan();
      const app = routedApp(
        [
          { path: 'a', component: page('a'), ...guards[name] },
          { path: 'a', redirectTo: '403' },
        ],
        {
          abilities: [Plan],
          features: [withLiveGuards()],
          providers: [handler(() => app.router.parseUrl('/403'))],
        },
      );
      const navigation = app.go('/a');
      await pause();
      expect(app.text()).toBe('');
      answer.set(true);
      expect(await navigation).toBe(true);
      answer.set(undefined);
      await settle();
      expect(app.text()).toBe('a');
      answer.set(false);
      await settle();
      expect(app.text()).toBe('403');
    },
  );

  it('gives the handler the pending decision when its time is up', async () => {
    const { Plan } = plan();
    const refuse = jest.fn(() => false);
    const app = routedApp([{ path: 'a', component: page('a'), ...guards.canActivate }], {
      abilities: [Plan],
      features: [withGuardTimeout(10)],
      providers: [handler(refuse)],
    });
    expect(await app.go('/a')).toBe(false);
    expect((refuse.mock.lastCall as unknown[])[2]).toMatchObject({
      outcome: 'pending',
      ability: Plan,
    });
    expect(takeConsole()).toEqual([expect.stringContaining('TestAbility was still pending')]);
  });
});

describe('whenDecided()', () => {
  it('gives the first decision that is not pending, also when asked in a computed', async () => {
    const { answer, Plan } = plan();
    const service = setUp([Plan]);
    const decision = computed(() => service.whenDecided('Plan', 'use'))();
    await pause();
    answer.set(true);
    expect((await decision).outcome).toBe('allowed');
  });

  it('gives the pending one when the guard timeout ends', async () => {
    TestBed.configureTestingModule({
      providers: [provideAbilities(Session, [byName], withGuardTimeout(10))],
    });
    expect((await TestBed.inject(NgAbilityService).whenDecided('Key', 'wait')).outcome).toBe(
      'pending',
    );
  });
});

describe('delegate()', () => {
  it('passes on the inner reason, unless the ability gives its own', () => {
    const service = setUp([
      ability('Post', () => deny('Inner')),
      ability(
        'Comment',
        (_user, action) => delegate('Post', 'view') || (action === 'own' && deny('Own')),
      ),
    ]);
    expect(['view', 'own'].map((action) => service.explain('Comment', action).reason)).toEqual([
      'Inner',
      'Own',
    ]);
  });

  it('fails a negated list of which one member failed after a denial', () => {
    const Key = ability('Key', (user, action) => action === 'broken' && user.no.such);
    const Outer = ability('Outer', () => !delegate('Key', { any: ['no', 'broken'] }));
    expect(setUp([Key, Outer], [collectErrors().provider]).explain('Outer', 'view').outcome).toBe(
      'failed',
    );
  });

  it('refuses to run outside a check, or in a computed inside one', () => {
    expect(() => delegate('Key', 'yes')).toThrow('no running check');
    const cached = computed(() => delegate('Key', 'yes'));
    const service = setUp([byName, ability('Outer', cached)], [collectErrors().provider]);
    expect(service.explain('Outer', 'view')).toMatchObject({
      outcome: 'failed',
      error: { code: 'no-check' },
    });
  });
});
