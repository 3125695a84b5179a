// Lists the pages of a route configuration, each with its path and with a URL that leads to it.
import { PRIMARY_OUTLET, type Route, UrlSegment } from '@angular/router';
import { type Place, wayTo } from '../links/place';
import { childrenOf } from '../links/route-internals';

/** Every route of a tree, each before its children. */
export function listPlaces(routes: readonly Route[], parent?: Place): Place[] {
  return routes.flatMap((route) => {
    const place = { route, parent };
    return [place, ...listPlaces(childrenOf(route) ?? [], place)];
  });
}

/** The routes at which a URL can end, by path. Those that share one take turns by `canMatch`. */
export function listPages(places: readonly Place[]): Map<string, Place[]> {
  const pages = new Map<string, Place[]>();
  const matchers = places.filter(({ route }) => route.matcher).map(({ route }) => route);
  const spell = (route: Route): string =>
    route.path ?? (matchers[1] ? `{matcher ${matchers.indexOf(route) + 1}}` : '{matcher}');
  for (const place of places.filter(isPage)) {
    const path = patternOf(place, spell);
    pages.set(path, [...(pages.get(path) ?? []), place]);
  }
  return pages;
}

/** A URL for a page, which a route with fewer parameters would not take. */
export function sampleUrl(page: Place): string {
  const sample = (part: string): string =>
    part === '**' ? '~/'.repeat(11) + '~' : `${new UrlSegment(part.replace(/^:/, '~'), {})}`;
  return patternOf(page, ({ path }) => path!.split('/').map(sample).join('/'));
}

/** Whether a way ends at this path, be it on a shell whose outlet stays empty. */
export function endsAt(matched: readonly Place[], path: string): boolean {
  return matched.some(
    (place) =>
      !matched.some((it) => it.parent === place && !isNamed(it.route)) && patternOf(place) === path,
  );
}

function isPage(place: Place): boolean {
  const { route } = place;
  const children = childrenOf(route) ?? [];
  // An empty path in a named outlet opens together with another page.
  const last = wayTo(place).findLast((it) => it.route.path !== '' || isNamed(it.route))?.route;
  return (
    route.redirectTo === undefined &&
    last?.path !== '' &&
    (!children.length || (hasView(route) && !children.some(isIndex)))
  );
}

/** Whether a route answers for its parent's URL. Where `canMatch` refuses, the parent shows alone. */
function isIndex(route: Route): boolean {
  const children = childrenOf(route) ?? [];
  return (
    (route.path === '' || route.path === '**') &&
    !isNamed(route) &&
    !route.canMatch?.length &&
    (!children.length || hasView(route) || children.some(isIndex))
  );
}

function hasView(route: Route): boolean {
  return !!(route.component ?? route.loadComponent);
}

function isNamed({ outlet = PRIMARY_OUTLET }: Route): boolean {
  return outlet !== PRIMARY_OUTLET;
}

/** Such as `/invoices/:id`, or `/mail/(side:note)`. */
function patternOf(place: Place, spell = (route: Route): string => route.path ?? '{}'): string {
  let [text, closing] = ['', ''];
  let outlet: string | undefined;
  for (const { route } of wayTo(place)) {
    outlet = isNamed(route) ? route.outlet : outlet;
    const path = spell(route);
    if (path) {
      text += outlet ? `/(${outlet}:${path}` : `/${path}`;
      closing += outlet ? ')' : '';
      outlet = undefined;
    }
  }
  return text + closing || '/';
}
