// Holds RouteAccess to the real router, over random route trees, users and URLs.
import { ApplicationRef } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import fc from 'fast-check';
import { RouteAccess, withLazyLinks } from 'ng-ability';
import {
  anywhere,
  build,
  RIGHTS,
  startRouter,
  trees,
  urls,
} from '../../../../../test/random-link-routes';
import { takeConsole } from '../../../../../test/strict-console';

const isWildcard = (it) => it.path === '**';
const isLazy = (it) => it.isLazy && it.children;

/** Where a link may be hidden though its URL ends on some page. The docs state each. */
function mayHide(tree, isLoaded) {
  return (
    // A ** page is no reason to show a link whose own route is in doubt.
    (anywhere(tree, isWildcard) && anywhere(tree, (it) => it.other !== undefined)) ||
    anywhere(
      tree,
      (it) =>
        isLazy(it) &&
        // Nor is a vaguer route, where a lazy one refuses.
        (it.match || it.other !== undefined
          ? anywhere(tree, (other) => isWildcard(other) || (!isLoaded && other !== it))
          : !isLoaded),
    )
  );
}

it.each([
  ['as it is', [], ['lazy route', 'other guard']],
  ['with withLazyLinks()', [withLazyLinks()], ['other guard', 'pending']],
])(
  'agrees with a navigation where it can know, and hides no link that opens: %s',
  async (_name, features, unknowns) => {
    const seen = new Set();
    await fc.assert(
      fc.asyncProperty(
        trees(2),
        fc.array(fc.tuple(fc.subarray(RIGHTS), urls), { minLength: 6 }),
        async (tree, visits) => {
          const { arrive, visit } = startRouter(build(tree), ...features);
          const access = TestBed.inject(RouteAccess);
          for (const [user, url] of visits) {
            await arrive(user);
            let before = access.explain(url);
            for (; before.outcome === 'pending'; before = access.explain(url)) {
              seen.add('pending');
              await TestBed.inject(ApplicationRef).whenStable();
            }
            const opens = await visit(url);
            for (const [decision, isLoaded] of [
              [before, false],
              [access.explain(url), true],
            ] as const) {
              if (!decision.unknown && (decision.allowed || !mayHide(tree, isLoaded))) {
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
    expect([...seen]).toEqual(
      expect.arrayContaining([
        'allowed',
        'denied',
        'no guard, allowed',
        'no guard, denied',
        ...unknowns,
      ]),
    );
    takeConsole();
  },
  300_000,
);
