import { canActivateAbility, canActivateChildAbility, canMatchAbility } from 'ng-ability';
import { Article } from '../../../../../test/app';
import { page, routedApp } from '../../../../../test/routed-app';
import { takeConsole } from '../../../../../test/strict-console';

const component = page('secret');
const fromQuery = (route) => new Article(route.queryParams['owner']);
const guarded = (thing) => ({
  component,
  canActivate: [canActivateAbility('Article', 'edit', thing)],
});

async function warnings(route) {
  expect(await routedApp([{ path: 'x', ...route }]).go('/x?owner=ann')).toBe(true);
  return takeConsole();
}

describe.each([
  ['queryParams', guarded(fromQuery)],
  ['queryParamMap', guarded((route) => new Article(route.queryParamMap.get('owner')))],
  ['the root’s query, after a wait', guarded(async (route) => fromQuery((await route).root))],
  [
    'a resolver of the query',
    { ...guarded((route) => route.data['it']), resolve: { it: fromQuery } },
  ],
])('a thing from %s', (_name, route) => {
  it.each([undefined, 'pathParamsChange'])(
    'is warned of under %s',
    async (runGuardsAndResolvers) => {
      expect(await warnings({ ...route, runGuardsAndResolvers })).toEqual([
        expect.stringMatching(/guard of \/x .*runGuardsAndResolvers/),
      ]);
    },
  );

  it.each(['always', 'paramsOrQueryParamsChange', () => true])(
    'is fine under %s',
    async (runGuardsAndResolvers) => {
      expect(await warnings({ ...route, runGuardsAndResolvers })).toEqual([]);
    },
  );
});

it('names the child for canActivateChild', async () => {
  const canActivateChild = [canActivateChildAbility('Article', 'edit', fromQuery)];
  expect(await warnings({ canActivateChild, children: [{ path: '', component }] })).toHaveLength(1);
});

it('says nothing of canMatch, which runs on every navigation', async () => {
  expect(
    await warnings({ component, canMatch: [canMatchAbility('Article', 'edit', fromQuery)] }),
  ).toEqual([]);
});
