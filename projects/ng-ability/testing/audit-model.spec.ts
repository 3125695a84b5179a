// Holds the audit's open and denied to real navigations, over random route trees.
import fc from 'fast-check';
import { auditRoutes } from 'ng-ability/testing';
import { build, RightAbility, RIGHTS, startRouter, trees } from '../../../test/random-link-routes';
import { takeConsole } from '../../../test/strict-console';

/** The active routes, each with its path as the audit spells it. */
function activeRoutes(snapshot, text = '', closing = '', outlet = undefined) {
  return snapshot.children.flatMap((child) => {
    const { path = '{matcher}', outlet: named = outlet } = child.routeConfig;
    const next = !path ? text : named ? `${text}/(${named}:${path}` : `${text}/${path}`;
    const end = closing + (path && named ? ')' : '');
    return [
      { path: next + end || '/', isEnd: child.children.every((it) => it.outlet !== 'primary') },
      ...activeRoutes(child, next, end, path ? undefined : named),
    ];
  });
}

it('calls a page open or denied only if a navigation finds it so', async () => {
  const seen = new Set();
  await fc.assert(
    fc.asyncProperty(trees(2), fc.subarray(RIGHTS), async (tree, user) => {
      const routes = build(tree);
      const { router, arrive, visit } = startRouter(routes);
      const { pages } = await auditRoutes({ routes, abilities: [RightAbility], users: { user } });

      for (const { path, access } of pages.filter((it) => !it.path.includes('{matcher'))) {
        await arrive(user);
        const url = path.replaceAll(':id', '7').replace('**', '1/2/3/4/5/6/7/8');
        const active = (await visit(url)) ? activeRoutes(router.routerState.snapshot.root) : [];
        if (access.user === 'open') {
          expect(active).toContainEqual({ path, isEnd: expect.any(Boolean) });
        } else if (access.user === 'denied') {
          expect(active).not.toContainEqual({ path, isEnd: true });
        }
        seen.add(`${access.user}${path.includes('(side:') ? ' in an outlet' : ''}`);
      }
    }),
    { seed: Number(process.env.SEED ?? 20), numRuns: Number(process.env.RUNS ?? 200) },
  );
  expect([...seen]).toEqual(
    expect.arrayContaining([
      'open',
      'denied',
      'depends',
      'open in an outlet',
      'denied in an outlet',
    ]),
  );
  takeConsole();
}, 300_000);
