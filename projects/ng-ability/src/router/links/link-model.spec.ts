// Holds RouteAccess to the real router, over random route trees, users and URLs.
import { provideLocationMocks } from '@angular/common/testing';
import { TestBed } from '@angular/core/testing';
import { provideRouter, Router } from '@angular/router';
import fc from 'fast-check';
import {
  canActivateAbility,
  canActivateChildAbility,
  canMatchAbility,
  provideAbilities,
  RouteAccess,
} from 'ng-ability';
import { ability, Session } from '../../../../../test/app';
import { handler, page } from '../../../../../test/routed-app';
import { takeConsole } from '../../../../../test/strict-console';

const Page = page('page');
const RIGHTS = ['x', 'y', 'z'];
const right = fc.option(fc.constantFrom(...RIGHTS), { nil: undefined, freq: 2 });
const rarely = (arbitrary) => fc.oneof({ weight: 5, arbitrary: fc.constant(undefined) }, arbitrary);

const trees = (depth) =>
  fc.array(
    fc.record({
      path: fc.constantFrom('a', 'a', 'b', 'b', 'a/b', ':id', '', '', '**', 'matcher'),
      isFull: fc.constantFrom(false, false, true),
      outlet: rarely(rarely(fc.constant('side'))),
      redirectTo: rarely(fc.constantFrom('a', 'b', 'b/a', '', '/a', '/b/a', ':id')),
      match: fc.oneof(fc.constant(undefined), right),
      activate: right,
      child: rarely(right),
      /** A canMatch of the app's own, with this answer. */
      other: rarely(rarely(fc.boolean())),
      /** An ability of the route's own, which takes every right away but this one. */
      scope: rarely(right),
      isLazy: fc.constantFrom(false, false, true),
      children: depth ? fc.option(trees(depth - 1), { nil: undefined }) : fc.constant(undefined),
    }),
    { minLength: 1, maxLength: 4 },
  );

const urls = fc
  .tuple(
    fc.array(fc.constantFrom('a', 'b', 'c'), { maxLength: 3 }),
    rarely(fc.constantFrom('(side:a)', '?q=1')),
  )
  .map(([segments, end = '']) => `/${segments.join('/')}${end}`);

function build(tree) {
  return tree.map(
    ({
      path,
      isFull,
      outlet,
      redirectTo,
      match,
      activate,
      child,
      other,
      scope,
      isLazy,
      children,
    }) => {
      const matching =
        path === 'matcher'
          ? {
              matcher: ([first]) =>
                first?.path === 'c' ? { consumed: [first], posParams: { id: first } } : null,
            }
          : { path, pathMatch: isFull ? 'full' : 'prefix' };
      // The router cuts the URL short, by accident, where a ** redirects to one of its own segments.
      const target = path === '**' ? redirectTo?.replace(/^(?=[ab])/, '/') : redirectTo;
      if (target !== undefined) return { ...matching, redirectTo: target };
      const inner = children && path !== '**' && build(children);
      return {
        ...matching,
        outlet,
        component: Page,
        providers: scope && [
          provideAbilities([
            ability('Right', (user, action) => action === scope && user.includes(action)),
          ]),
        ],
        canMatch: [
          match && canMatchAbility('Right', match),
          other !== undefined && (() => other),
        ].filter(Boolean),
        canActivate: activate && [canActivateAbility('Right', activate)],
        canActivateChild: child && [canActivateChildAbility('Right', child)],
        ...(inner && (isLazy ? { loadChildren: async () => inner } : { children: inner })),
      };
    },
  );
}

it('agrees with a navigation where it can know, and hides no link that opens', async () => {
  const seen = new Set();
  await fc.assert(
    fc.asyncProperty(
      trees(2),
      fc.array(fc.tuple(fc.subarray(RIGHTS), urls), { minLength: 6 }),
      async (tree, visits) => {
        TestBed.resetTestingModule();
        TestBed.configureTestingModule({
          providers: [
            provideRouter(build(tree)),
            provideLocationMocks(),
            provideAbilities(Session, [ability('Right', (user, action) => user.includes(action))]),
            handler(() => false),
          ],
        });
        const [router, access] = [TestBed.inject(Router), TestBed.inject(RouteAccess)];
        const viaWildcard = (routes) =>
          routes.some((it) => it.path === '**' || viaWildcard(it.children ?? []));
        const hasDoubt = (routes, test) =>
          routes.some((it) => test(it) || hasDoubt(it.children ?? [], test));

        for (const [user, url] of visits) {
          TestBed.inject(Session).abilityContext.set(user);
          // From nowhere, so that every guard runs.
          const config = router.config;
          router.config = [{ path: '**', children: [] }];
          await router.navigateByUrl('/nowhere');
          router.config = config;

          const before = access.explain(url);
          let isBroken = false;
          const opens = await router
            .navigateByUrl(url)
            .catch((error) => !(isBroken = error.code === 4006) && false);
          // Two routes in one outlet are the app's mistake.
          fc.pre(!isBroken);
          const after = access.explain(url);

          // The one exception: a ** page is no reason to show a link whose own route is in doubt.
          const mayErr = (test) => viaWildcard(tree) && hasDoubt(tree, test);
          const isOther = (it) => it.other !== undefined;
          for (const [decision, isExcepted] of [
            [
              before,
              mayErr((it) => isOther(it) || it.isLazy) ||
                hasDoubt(
                  tree,
                  (it) =>
                    it.isLazy &&
                    hasDoubt(
                      it.children ?? [],
                      (inner) =>
                        inner.redirectTo?.[0] === '/' || (inner.path === '**' && inner.redirectTo),
                    ),
                ),
            ],
            [after, mayErr(isOther)],
          ] as const) {
            if (!decision.unknown && !(isExcepted && !decision.allowed)) {
              expect([url, user, decision.allowed]).toEqual([url, user, opens]);
            }
            seen.add(
              decision.unknown ??
                (decision.route ? decision.outcome : `no guard, ${decision.outcome}`),
            );
          }
        }
      },
    ),
    { seed: Number(process.env.SEED ?? 13), numRuns: Number(process.env.RUNS ?? 200) },
  );
  expect([...seen].sort()).toEqual([
    'allowed',
    'denied',
    'lazy route',
    'no guard, allowed',
    'no guard, denied',
    'other guard',
  ]);
  takeConsole();
}, 300_000);
