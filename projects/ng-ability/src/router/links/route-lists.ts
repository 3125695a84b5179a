import type { Route, UrlSegment } from '@angular/router';
import { childrenOf } from './route-internals';

/** One level of the configuration, as it was when a URL was first matched against it. */
interface RouteList {
  readonly routes: readonly Route[];
  readonly children: readonly unknown[];
  /** Positions in `routes`, by the segments that a path spells out before its first parameter. */
  readonly byStart: Map<string, number[]>;
}

/** Finds the routes that may match without trying each, and notices when the configuration changes. */
export class RouteLists {
  readonly #lists = new Map<readonly Route[], RouteList>();

  /** In the order of the configuration. */
  candidates(routes: readonly Route[], segments: readonly UrlSegment[]): Route[] {
    if (!routes.length && !segments.length) {
      return [];
    }
    if (!this.#lists.has(routes)) {
      this.#lists.set(routes, listOf(routes));
    }
    const list = this.#lists.get(routes)!;
    let start = '';
    const starts = ['', ...segments.map(({ path }) => (start += `/${path}`))];
    return starts
      .flatMap((it) => list.byStart.get(it) ?? [])
      .sort((a, b) => a - b)
      .map((at) => list.routes[at]);
  }

  /** Whether a route has been added, removed or replaced, or has loaded. */
  hasChanged(): boolean {
    for (const [now, { routes, children }] of this.#lists) {
      if (
        now.length !== routes.length ||
        now.some((route, at) => route !== routes[at] || childrenOf(route) !== children[at])
      ) {
        return true;
      }
    }
    return false;
  }
}

function listOf(routes: readonly Route[]): RouteList {
  const byStart = new Map<string, number[]>();
  routes.forEach(({ path }, at) => {
    const start = path ? `/${path}`.replace(/\/(:|\*\*).*/s, '') : '';
    byStart.set(start, byStart.get(start) ?? []);
    byStart.get(start)!.push(at);
  });
  return { routes: [...routes], children: routes.map(childrenOf), byStart };
}
