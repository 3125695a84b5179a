import {
  computed,
  createEnvironmentInjector,
  EnvironmentInjector,
  inject,
  isSignal,
  signal,
  untracked,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideAbilityDevtools } from 'ability-devtools';
import { AbilityFor, GlobalAbility, NgAbilityService, provideAbilities } from 'ng-ability';
import { provideAbilityTesting } from 'ng-ability/testing';
import { ability, ann, ArticleAbility, collectErrors, Session, setUp } from '../../../../test/app';
import { takeConsole } from '../../../../test/strict-console';

class Guest {
  abilityContext = signal(null);
}

/** An ability whose `can` is built once, from the service that it injects. */
function asking(matchers, build) {
  class Asking {
    can = build(inject(NgAbilityService));
  }
  AbilityFor(...([matchers].flat() as [string]))(Asking);
  return Asking;
}

/** Allowed for Ann, who is the root's user, and denied for a guest. */
const mayCreate = (service) => service.can('Article', 'create');
const direct = (service) => () => mayCreate(service);
const cached = (service) => computed(() => mayCreate(service));
const NoArticles = ability(GlobalAbility, (_user, action) => action !== 'create');

function scopeWith(providers, parent = TestBed.inject(EnvironmentInjector)) {
  return createEnvironmentInjector([providers], parent);
}
const serviceWith = (providers, parent?) => scopeWith(providers, parent).get(NgAbilityService);
const guestService = () => serviceWith(provideAbilities(Guest, []));

describe.each(['development', 'production'])('in a %s build', (build) => {
  let devMode;
  beforeEach(() => {
    devMode = globalThis.ngDevMode;
    if (build === 'production') globalThis.ngDevMode = false;
  });
  afterEach(() => (globalThis.ngDevMode = devMode));

  describe('a check that an ability makes', () => {
    it.each([
      ['directly', direct],
      ['with a list', (service) => () => service.can('Article', { all: ['view', 'create'] })],
      ['inside untracked()', (service) => () => untracked(() => mayCreate(service))],
      ['after another', (service) => () => service.can('Article', 'view') && mayCreate(service)],
    ])('%s is for the user of the outer check', (_name, rule) => {
      const root = setUp([ArticleAbility, asking('File', rule)]);
      const outcomes = (service) => [
        service.explain('File', 'add').outcome,
        computed(() => service.explain('File', 'add').outcome)(),
      ];
      expect(outcomes(root)).toEqual(['allowed', 'allowed']);
      expect(outcomes(guestService())).toEqual(['denied', 'denied']);
      expect(mayCreate(root)).toBe(true);
    });

    it('meets the gatekeepers and abilities of the outer check’s scope', () => {
      setUp([ArticleAbility, asking('File', direct)]);
      const gated = serviceWith(provideAbilities([NoArticles]));
      const shadowed = serviceWith(provideAbilities([ability('Article', () => false)]));
      expect([gated.can('File', 'add'), shadowed.can('File', 'add')]).toEqual([false, false]);
    });

    it('is in that scope for a gatekeeper too', () => {
      const gate = (service) => (_user, action) => action !== 'view' || mayCreate(service);
      const root = setUp([ArticleAbility, asking(GlobalAbility, gate)]);
      expect(root.can('Article', 'view')).toBe(true);
      expect(guestService().explain('Article', 'view').outcome).toBe('blocked');
    });

    it('sees that scope’s readiness', () => {
      const root = setUp([asking('File', (service) => () => service.ready())]);
      TestBed.inject(Session).abilityContextReady.set(false);
      expect(guestService().can('File', 'add')).toBe(true);
      expect([root.ready(), isSignal(root.ready)]).toEqual([false, true]);
    });

    it('keeps the scope of a service that is below or beside the outer check', () => {
      const root = setUp([ArticleAbility, ability('File', () => mayCreate(guest))]);
      const guest = guestService();
      const sibling = serviceWith(provideAbilities([]));
      expect([root.can('File', 'add'), sibling.can('File', 'add')]).toEqual([false, false]);
    });
  });

  it('a context may ask an ancestor’s service who its user is', () => {
    const root = setUp();
    class Impersonation {
      abilityContext = () => (mayCreate(root) ? ann : null);
    }
    expect(mayCreate(serviceWith(provideAbilities(Impersonation, [])))).toBe(true);
  });

  it('stays in its scope after its context has asked an ancestor’s service', () => {
    const root = setUp([
      ArticleAbility,
      asking('File', direct),
      asking('Folder', (service) => () => service.can('File', 'add')),
    ]);
    class Preview {
      abilityContext = () => (mayCreate(root) ? null : ann);
    }
    expect(serviceWith(provideAbilities(Preview, [])).explain('Folder', 'add').outcome).toBe(
      'denied',
    );
  });

  describe('a check inside an ability’s computed', () => {
    it.each(['root', 'scope'])(
      'gives no scope the answer of another user, when the %s asks first',
      async (first) => {
        const { errors, provider } = collectErrors();
        const root = setUp([ArticleAbility, asking(['File', 'Folder'], cached)], [provider]);
        const guest = guestService();
        if (first === 'root') root.can('Folder', 'add');
        const { outcome, error } = guest.explain('File', 'add');
        expect([outcome, error.code]).toEqual(['failed', 'cached-check']);
        expect(error.message).toMatch(
          build === 'production' ? /cached-check$/ : /Asking reads a computed.* directly in can/,
        );
        expect([root.can('File', 'add'), guest.can('File', 'add')]).toEqual([true, false]);
        await Promise.resolve();
        expect(errors).toEqual([error]);
      },
    );

    it('does not cache the yes of a scope’s user for the root’s guest', () => {
      class Ann {
        abilityContext = signal(ann);
      }
      const root = setUp([ArticleAbility, asking('File', cached)], [collectErrors().provider]);
      TestBed.inject(Session).abilityContext.set(null);
      serviceWith(provideAbilities(Ann, [])).can('File', 'add');
      expect(root.can('File', 'add')).toBe(false);
    });

    it('fails for a gatekeeper, two scopes down', () => {
      const gate = (service) => {
        const may = cached(service);
        return (_user, action) => action !== 'view' || may();
      };
      setUp([ArticleAbility, asking(GlobalAbility, gate)], [collectErrors().provider]);
      const inner = serviceWith(provideAbilities([]), scopeWith(provideAbilities(Guest, [])));
      expect(inner.explain('Article', 'view').error.code).toBe('cached-check');
    });

    it('works in the scope that registers the ability, whatever its context', () => {
      setUp();
      const guest = serviceWith(provideAbilities(Guest, [asking('File', cached)]));
      expect(guest.explain('File', 'add').outcome).toBe('denied');
    });

    it('works in a scope with the same context, where development warns once', () => {
      setUp([ArticleAbility, asking('File', cached)]);
      const scoped = serviceWith(provideAbilities(Session, []));
      expect([scoped.can('File', 'add'), scoped.can('File', 'add')]).toEqual([true, true]);
      expect(takeConsole()).toEqual(
        build === 'production' ? [] : [expect.stringMatching(/Asking reads a computed/)],
      );
    });
  });
});

describe('a check inside an ability’s computed', () => {
  it('tells contexts apart under the inspector', () => {
    setUp(
      [ArticleAbility, asking('File', cached)],
      [provideAbilityDevtools(), collectErrors().provider],
    );
    expect(serviceWith(provideAbilities([])).can('File', 'add')).toBe(true);
    expect(guestService().explain('File', 'add').outcome).toBe('failed');
    takeConsole();
  });

  it('works in every scope under provideAbilityTesting(), where they have one user', () => {
    setUp([ArticleAbility, asking('File', cached)], [provideAbilityTesting({ user: ann })]);
    expect(guestService().can('File', 'add')).toBe(true);
    takeConsole();
  });
});
