import { computed, inject, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  AbilityDeniedError,
  AbilityFor,
  currentMatcher,
  deny,
  GlobalAbility,
  NgAbilityError,
  NgAbilityService,
} from 'ng-ability';
import {
  ability,
  ann,
  Article,
  ArticleAbility,
  bob,
  collectErrors,
  Session,
  setUp,
} from '../../../../test/app';
import { takeConsole } from '../../../../test/strict-console';

describe('the thing that an ability receives', () => {
  const article = new Article('ann');
  const json = { __typename: 'Article' };

  it.each([
    ['a key', 'Article', undefined, undefined],
    ['a class', Article, undefined, undefined],
    ['an instance', article, undefined, article],
    ['an object that a predicate accepts', json, undefined, json],
    ['a key and a thing', 'Article', json, json],
    ['a class and a thing', Article, json, json],
  ])('for %s', (_name, subject, thing, received) => {
    const can = jest.fn(() => true);
    const service = setUp([
      ability([Article, 'Article', (it) => it.__typename === 'Article'], can),
    ]);
    expect(service.can(subject, 'edit', thing)).toBe(true);
    expect(can.mock.calls).toEqual([[ann, 'edit', received]]);
  });

  it('never picks the ability, when it is the third argument', () => {
    expect(setUp().explain('Invoice', 'view', article).outcome).toBe('unmatched');
    takeConsole();
  });
});

describe('precedence', () => {
  class Base {}
  class Middle extends Base {}
  class Leaf extends Middle {}

  it.each([
    ['the exact class over an ancestor and a predicate', [() => true, Base, Leaf], new Leaf(), 2],
    ['the nearest ancestor', [() => true, Base, Middle], new Leaf(), 2],
    ['an ancestor for a subclass itself', [Base], Leaf, 0],
    ['a key over an earlier predicate', [() => true, 'Key'], 'Key', 1],
    ['a predicate as the fallback for a key', ['Other', () => true], 'Key', 1],
    ['the first of equal keys', ['Key', 'Key'], 'Key', 0],
    ['the first of equal classes', [Base, Base], new Base(), 0],
    ['the first predicate that accepts', [() => false, () => true, () => true], {}, 1],
    [
      'only a predicate that returns true',
      [() => 1, () => Promise.resolve(true), () => true],
      {},
      2,
    ],
    ['past a predicate that throws', [(it) => it.a.b, () => true], {}, 1],
    [
      'a predicate written as a function',
      [
        function (it) {
          return it.ok;
        },
      ],
      { ok: true },
      0,
    ],
    ['a built-in class', [Map, Date], new Date(), 1],
    ['a predicate for an object without a prototype', [Base, () => true], Object.create(null), 1],
    ['the empty key', [''], '', 0],
  ])('picks %s', (_name, matchers, subject, winner) => {
    const abilities = matchers.map((matcher) => ability(matcher));
    const decision = setUp(abilities).explain(subject, 'view');
    expect(decision.ability).toBe(abilities[winner]);
    expect(decision.matcher).toBe(matchers[winner]);
  });

  it('gives the same winner whatever was asked before', () => {
    const [ForBase, ForLeaf] = [ability([Base, 'base']), ability([Leaf, 'leaf'])];
    const service = setUp([ForBase, ForLeaf]);
    const winners = [new Base(), new Leaf(), new Middle(), Leaf, new Base(), 'base', 'leaf'].map(
      (it) => service.explain(it, 'view').ability,
    );
    expect(winners).toEqual([ForBase, ForLeaf, ForBase, ForLeaf, ForBase, ForBase, ForLeaf]);
  });

  it('lets the chosen ability’s denial stand', () => {
    expect(setUp([ability('Key', () => false), ability(() => true)]).can('Key', 'view')).toBe(
      false,
    );
  });

  it('tells classes apart by identity', () => {
    const Twin = (() => class Article {})();
    const service = setUp();
    for (const subject of [
      Twin,
      new Twin(),
      { constructor: Article },
      'constructor',
      '__proto__',
    ]) {
      expect(service.explain(subject, 'view').outcome).toBe('unmatched');
    }
    takeConsole();
  });

  it('never calls an ES5 class as a predicate', () => {
    const Legacy = jest.fn();
    Legacy.prototype.save = () => undefined;
    const service = setUp([
      ability(Legacy),
      ability(
        () => true,
        () => false,
      ),
    ]);
    expect(service.can(Object.create(Legacy.prototype), 'view')).toBe(true);
    expect(service.can({}, 'view')).toBe(false);
    expect(Legacy).not.toHaveBeenCalled();
  });

  it('asks no predicate for a key or class that is registered', () => {
    const predicate = jest.fn(() => true);
    const service = setUp([ability(predicate), ArticleAbility]);
    expect([service.can('Article', 'view'), service.can(new Article('x'), 'view')]).toEqual([
      true,
      true,
    ]);
    expect(predicate).not.toHaveBeenCalled();
  });
});

describe('gatekeepers', () => {
  it('end the check at the first veto', () => {
    const later = jest.fn(() => true);
    const Veto = ability(GlobalAbility, () => deny('Closed'));
    const service = setUp([
      ability('Key', later),
      ability(GlobalAbility),
      Veto,
      ability(GlobalAbility, later),
    ]);
    expect(service.explain('Key', 'edit')).toEqual({
      allowed: false,
      outcome: 'blocked',
      ability: Veto,
      reason: 'Closed',
    });
    expect(later).not.toHaveBeenCalled();
  });

  it('never grant', () => {
    const service = setUp([ability(GlobalAbility), ability('Key', () => false)]);
    expect([
      service.explain('Key', 'edit').outcome,
      service.explain('Other', 'edit').outcome,
    ]).toEqual(['denied', 'unmatched']);
    takeConsole();
  });

  it('see the user, the action, the thing and the first argument', () => {
    const seen = [];
    setUp([ability(GlobalAbility, (...args) => !seen.push(...args, currentMatcher()))]).can(
      'Key',
      'edit',
      7,
    );
    expect(seen).toEqual([ann, 'edit', 7, 'Key']);
  });
});

describe('a context that is not ready', () => {
  it('makes every check pending, and runs no ability', () => {
    const can = jest.fn(() => true);
    const service = setUp([ability(GlobalAbility, can), ability('Key', can)]);
    expect(service.ready()).toBe(true);
    TestBed.inject(Session).abilityContextReady.set(false);
    expect(service.ready()).toBe(false);
    expect(service.explain('Key', 'view')).toEqual({ allowed: false, outcome: 'pending' });
    expect(can).not.toHaveBeenCalled();
  });
});

describe('failing closed', () => {
  const boom = new Error('boom');
  const fail = () => {
    throw boom;
  };

  it.each([
    ['throws', fail, boom],
    [
      'returns a promise',
      async () => true,
      expect.objectContaining({ code: 'non-boolean', message: expect.stringContaining('promise') }),
    ],
    ['returns a string', () => 'yes', expect.objectContaining({ code: 'non-boolean' })],
    ['returns 1', () => 1, expect.any(NgAbilityError)],
  ])('denies and reports once when an ability or gatekeeper %s', async (_name, can, error) => {
    for (const matcher of ['Key', GlobalAbility]) {
      const { errors, provider } = collectErrors();
      const Broken = ability(matcher, can);
      TestBed.resetTestingModule();
      const service = setUp([Broken, ability('Key')], [provider]);
      expect([service.can('Key', 'edit'), service.can('Key', 'edit')]).toEqual([false, false]);
      expect(service.explain('Key', 'edit')).toMatchObject({
        outcome: 'failed',
        ability: Broken,
        error,
      });
      await Promise.resolve();
      expect(errors).toEqual([error]);
    }
  });

  it.each([undefined, null, 0, ''])('takes the answer %p as a plain denial', (answer) => {
    expect(setUp([ability('Key', () => answer)]).explain('Key', 'edit').outcome).toBe('denied');
  });

  it('denies when the context throws', () => {
    const service = setUp(undefined, [
      collectErrors().provider,
      { provide: Session, useValue: { abilityContext: fail } },
    ]);
    expect(service.explain('Article', 'view')).toMatchObject({ outcome: 'failed', error: boom });
  });

  it('denies when a gatekeeper cannot be created', async () => {
    @AbilityFor(GlobalAbility)
    class Broken {
      value = fail();
      can = () => true;
    }
    const { errors, provider } = collectErrors();
    const service = setUp([Broken, ArticleAbility], [provider]);
    expect([service.can('Article', 'view'), service.can('Article', 'view')]).toEqual([
      false,
      false,
    ]);
    await Promise.resolve();
    expect(errors).toEqual([boom]);
  });

  it.each([null, undefined])('denies %p quietly, even with a fallback', (subject) => {
    expect(setUp([ability(() => true)]).can(subject, 'view')).toBe(false);
    expect(takeConsole()).toEqual([]);
  });

  it.each([
    [undefined, 'undefined'],
    [null, 'null'],
    ['', "''"],
    [7, '7'],
    [['view'], "['view']"],
    [{}, '{}'],
    [{ any: 'ADMIN' }, "{ any: 'ADMIN' }"],
    [{ all: [] }, '{ all: [] }'],
    [{ all: ['view', null] }, "{ all: ['view', null] }"],
    [{ any: ['view'], all: ['view'] }, "{ any: ['view'], all: ['view'] }"],
    [{ password: 'secret' }, '{ password: … }'],
  ])('denies the action %j with a warning that shows it', (action, shown) => {
    expect(setUp([ability('Key')]).can('Key', action)).toBe(false);
    expect(takeConsole()).toEqual([
      expect.stringContaining(
        `A check on Key has no action that it can use, so it is denied: it got ${shown}.`,
      ),
    ]);
  });

  it('warns once for each invalid list, even one that contains itself', () => {
    const service = setUp([ability('Key')]);
    const endless = { any: [] };
    endless.any.push(endless);
    [{ any: 'A' }, { any: 'A' }, { any: 'B' }, endless].forEach((list) => service.can('Key', list));
    expect(takeConsole()).toHaveLength(3);
  });

  it('warns once per unmatched key, with the closest one', () => {
    const service = setUp();
    ['Artcle', 'Artcle', 'Invoice'].forEach((key) => service.can(key, 'view'));
    expect(takeConsole()).toEqual([
      "[ng-ability] No ability matches 'Artcle'. Did you mean 'Article'? Abilities are registered with provideAbilities().",
      "[ng-ability] No ability matches 'Invoice'. Abilities are registered with provideAbilities().",
    ]);
  });
});

describe('nested checks', () => {
  function asking(key, rule) {
    @AbilityFor(key)
    class Asking {
      service = inject(NgAbilityService);
      can(_user, action, thing) {
        return rule(this.service, action, thing);
      }
    }
    return Asking;
  }

  it('leave the reason and the matcher of the outer check alone', () => {
    let matcher;
    const Outer = asking('Outer', (service) => {
      deny('Outer reason');
      service.can('Article', 'edit');
      matcher = currentMatcher();
      return false;
    });
    const Silent = asking('Silent', (service) => service.can('Article', 'edit'));
    const service = setUp([Outer, Silent, ArticleAbility]);
    expect(service.explain('Outer', 'edit').reason).toBe('Outer reason');
    expect(matcher).toBe('Outer');
    expect(service.explain('Silent', 'edit').reason).toBeUndefined();
    expect(currentMatcher()).toBeUndefined();
  });

  it.each([
    ['passes the answer on', (service) => service.can('A', 'edit')],
    ['negates the answer', (service) => !service.can('A', 'edit')],
    [
      'asks twice and then allows',
      (service) => service.can('A', 'edit') || service.can('A', 'edit') || true,
    ],
  ])('fail on a cycle that %s, and name it once', async (_name, rule) => {
    const { errors, provider } = collectErrors();
    const service = setUp(
      [asking('A', (it) => it.can('B', 'view')), asking('B', rule), ArticleAbility],
      [provider],
    );
    const { outcome, error } = service.explain('A', 'edit');
    expect(outcome).toBe('failed');
    expect(error).toMatchObject({
      code: 'cycle',
      message: expect.stringMatching(/32 deep.*: A:edit → B:view → A:edit\./),
    });
    expect(service.can('Article', 'view')).toBe(true);
    await Promise.resolve();
    expect(errors).toEqual([error]);
  });

  it('may go 32 deep', () => {
    const Tree = asking(
      'Tree',
      (service, action, depth) => depth === 1 || service.can('Tree', action, depth - 1),
    );
    const service = setUp([Tree], [collectErrors().provider]);
    expect([service.can('Tree', 'view', 32), service.can('Tree', 'view', 33)]).toEqual([
      true,
      false,
    ]);
  });
});

describe('the service', () => {
  it('explains a denial', () => {
    expect(setUp().explain(new Article('bob'), 'edit')).toStrictEqual({
      allowed: false,
      outcome: 'denied',
      ability: ArticleAbility,
      matcher: Article,
      reason: 'Only the author may edit',
      error: undefined,
    });
  });

  it('drops a reason that did not end in a denial', () => {
    const service = setUp([
      ability(GlobalAbility, () => deny('Unused') || true),
      ability('Key', () => false),
    ]);
    expect(service.explain('Key', 'edit').reason).toBeUndefined();
  });

  it('leaves abilities safe to call directly', () => {
    expect(new ArticleAbility().can(null, 'edit')).toBe(false);
    expect(setUp().explain('Article', 'delete').reason).toBeUndefined();
  });

  it('hands out decisions that cannot be altered for later checks', () => {
    const service = setUp();
    Reflect.set(service.explain('Article', 'delete'), 'allowed', true);
    expect(service.can('Article', 'delete')).toBe(false);
  });

  it('authorizes, or throws with the decision', () => {
    const service = setUp();
    expect(service.authorize('Article', 'view')).toBeUndefined();
    const refuse = () => service.authorize('Article', 'edit');
    expect(refuse).toThrow(AbilityDeniedError);
    expect(refuse).toThrow(NgAbilityError);
    expect(refuse).toThrow(
      expect.objectContaining({ code: 'denied', decision: service.explain('Article', 'edit') }),
    );
  });

  it.each([
    [{ any: ['delete', 'view'] }, true],
    [{ any: ['delete', 'edit'] }, false],
    [{ all: ['view', 'create'] }, true],
    [{ all: ['view', 'delete'] }, false],
    [{ any: [] }, false],
    [{ all: [] }, false],
  ])('answers %j with %p', (action, allowed) => {
    expect(setUp().can('Article', action)).toBe(allowed);
    takeConsole();
  });

  it('explains a list by the member that was refused', () => {
    expect(setUp().explain('Article', { all: ['view', 'edit'] }).reason).toBe(
      'Only the author may edit',
    );
  });

  it('follows the user and the signals that abilities read', () => {
    const open = signal(true);
    const service = setUp([ability(GlobalAbility, open), ArticleAbility]);
    const mayEdit = computed(() => service.can(new Article('bob'), 'edit'));
    expect(mayEdit()).toBe(false);
    TestBed.inject(Session).abilityContext.set(bob);
    expect(mayEdit()).toBe(true);
    open.set(false);
    expect(mayEdit()).toBe(false);
  });
});

describe('in production', () => {
  it('keeps every denial and code, and drops the long messages', async () => {
    const devMode = globalThis.ngDevMode;
    const { errors, provider } = collectErrors();
    globalThis.ngDevMode = false;
    try {
      const service = setUp([ability('Async', async () => true), ArticleAbility], [provider]);
      expect([
        service.can('Async', 'view'),
        service.can('Artcle', 'view'),
        service.can('Article', ''),
      ]).toEqual([false, false, false]);
      expect(service.explain('Article', 'edit').reason).toBe('Only the author may edit');
      expect(() => service.authorize('Article', 'edit')).toThrow(/^\[ng-ability\] denied$/);
    } finally {
      globalThis.ngDevMode = devMode;
    }
    await Promise.resolve();
    expect(errors).toEqual([
      expect.objectContaining({ code: 'non-boolean', message: '[ng-ability] non-boolean' }),
    ]);
  });
});

it('finds the class of a proxy that refuses to give its constructor', () => {
  const get = (target, key) => (Object.hasOwn(target, key) ? target[key] : JSON.parse('!'));
  expect(setUp().can(new Proxy(new Article('ann'), { get }), 'edit')).toBe(true);
});
