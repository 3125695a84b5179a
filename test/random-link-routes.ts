// Random route trees with every way of matching, for the models of links and of the audit.
import { provideLocationMocks } from '@angular/common/testing';
import { VERSION } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideRouter, Router } from '@angular/router';
import fc from 'fast-check';
import {
  canActivateAbility,
  canActivateChildAbility,
  canMatchAbility,
  provideAbilities,
} from 'ng-ability';
import { ability, Session } from './app';
import { handler, page } from './routed-app';

const Page = page('page');
export const RIGHTS = ['x', 'y', 'z'];
const right = fc.option(fc.constantFrom(...RIGHTS), { nil: undefined, freq: 2 });
const rarely = (arbitrary) => fc.oneof({ weight: 5, arbitrary: fc.constant(undefined) }, arbitrary);

export const trees = (depth) =>
  fc.array(
    fc.record({
      path: fc.constantFrom('a', 'a', 'b', 'b', 'a/b', ':id', '', '', '**', 'matcher'),
      isFull: fc.constantFrom(false, false, true),
      outlet: rarely(fc.constant('side')),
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

export const urls = fc
  .tuple(
    fc.array(fc.constantFrom('a', 'b', 'c'), { maxLength: 3 }),
    rarely(fc.constantFrom('(side:a)', '(side:b/a)', '/(side:a)', '/(b//side:a)', '?q=1')),
  )
  .map(([segments, end = '']) => `/${segments.join('/')}${end}`.replace(/^\/\//, '/'));

export function build(tree) {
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
      // Older routers match the rest of a named outlet's URL in the primary outlet, by accident, where
      // an empty path has an empty named child. Links follow the mended router, as the manual says.
      const isEmptyNamed = (it) => it.path === '' && it.outlet && it.redirectTo === undefined;
      fc.pre(!(VERSION.major === '20' && path === '' && !outlet && children?.some(isEmptyNamed)));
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

export const RightAbility = ability('Right', (user, action) => user.includes(action));

export const anywhere = (tree, test) =>
  tree.some((it) => test(it) || anywhere(it.children ?? [], test));

export function startRouter(routes, ...features) {
  TestBed.resetTestingModule();
  TestBed.configureTestingModule({
    providers: [
      provideRouter(routes),
      provideLocationMocks(),
      provideAbilities(Session, [RightAbility], ...features),
      handler(() => false),
    ],
  });
  const router = TestBed.inject(Router);
  return {
    router,
    /** Signs in and goes nowhere, so that every guard runs on the next visit. */
    async arrive(user) {
      TestBed.inject(Session).abilityContext.set(user);
      const { config } = router;
      router.config = [{ path: '**', children: [] }];
      await router.navigateByUrl('/nowhere');
      router.config = config;
    },
    /** Two routes in one outlet are the app's mistake, and end the run. */
    visit: (url) =>
      router.navigateByUrl(url).catch((error) => (fc.pre(error.code !== 4006), false)),
  };
}
