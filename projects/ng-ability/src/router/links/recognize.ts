/*
 * Finds the routes of a URL as the router does, but synchronously and with no effect.
 * `link-model.spec.ts` compares it with the real router.
 */
import {
  PRIMARY_OUTLET,
  type Route,
  type UrlSegment,
  UrlSegmentGroup,
  type UrlTree,
} from '@angular/router';
import { matchPath } from '../match-path';
import type { Place } from './place';
import { childrenOf } from './route-internals';
import type { RouteLists } from './route-lists';

/** The router gives up after as many. */
const MAX_REDIRECTS = 31;

/** A route that the URL would activate. */
export interface Matched extends Place {
  readonly parent: Matched | undefined;
  /** It is a lazy route that has not loaded. */
  readonly isUnloaded?: boolean;
}

/** Answers what the configuration alone does not. */
export interface Oracle {
  /** Whether the route's `canMatch` guards pass. */
  mayMatch(place: Place): boolean;
  /** Whether the rest of the URL is inside a lazy route that has not loaded. */
  mayContain(place: Place): boolean;
  /** Hears of each redirect that leads to the result. */
  redirected(place: Place): void;
}

/** The routes, each before its children. `unknown` means that a redirect function decides. */
export type Recognition = readonly Matched[] | 'unmatched' | 'unknown';

/** Ends the search at any depth. */
class Jump {
  constructor(readonly target: UrlSegmentGroup | 'unknown' | 'unmatched') {}
}

export function recognize(
  config: readonly Route[],
  lists: RouteLists,
  url: string,
  parse: (url: string) => UrlTree,
  oracle: Oracle,
): Recognition {
  let redirects = 0;

  /** Matches what a parent has left of the URL, in every outlet. */
  function below(
    routes: readonly Route[],
    rest: UrlSegment[],
    group: UrlSegmentGroup,
    parent?: Matched,
  ): Matched[] | null {
    const outlets = new Map(rest.length ? [] : Object.entries(group.children));
    // After an absolute redirect, the router fills no empty outlet of the root.
    for (const route of parent || !redirects ? lists.candidates(routes, []) : []) {
      const outlet = route.outlet ?? PRIMARY_OUTLET;
      if (route.path === '' && !outlets.has(outlet) && matchPath(route, rest, group)) {
        outlets.set(outlet, new UrlSegmentGroup([], {}));
      }
    }
    // Where the URL ends in outlets, only those are matched: a ** does not fill the primary one.
    const primary =
      !rest.length && outlets.size
        ? outlets.get(PRIMARY_OUTLET)
        : new UrlSegmentGroup(rest, group.children);
    outlets.delete(PRIMARY_OUTLET);

    const found = primary
      ? inOutlet(routes, primary.segments, primary, PRIMARY_OUTLET, parent)
      : [];
    for (const [outlet, child] of found ? outlets : []) {
      const more = inOutlet(routes, child.segments, child, outlet, parent);
      if (!more) {
        return null;
      }
      found!.push(...more);
    }
    return found;
  }

  function inOutlet(
    routes: readonly Route[],
    segments: UrlSegment[],
    group: UrlSegmentGroup,
    outlet: string,
    parent: Matched | undefined,
    keepsOrder = outlet === PRIMARY_OUTLET,
    mayRedirect = true,
  ): Matched[] | null {
    const isUsedUp = (): boolean => !segments.length && !group.hasChildren();
    const candidates = lists.candidates(routes, segments);
    if (!keepsOrder) {
      candidates.sort((a, b) => Number(b.outlet === outlet) - Number(a.outlet === outlet));
    }
    for (const route of candidates) {
      const isOwnOutlet = (route.outlet ?? PRIMARY_OUTLET) === outlet;
      // An empty path passes a named outlet on to its children.
      const passesOn =
        outlet !== PRIMARY_OUTLET &&
        route.path === '' &&
        !isUsedUp() &&
        childrenOf(route)?.length !== 0;
      const match = (isOwnOutlet || passesOn) && matchPath(route, segments, group);
      if (!match) {
        continue;
      }
      const rest = segments.slice(match.consumed.length);
      let found: Matched[] | null;
      if (route.redirectTo === undefined) {
        if (route.path === '**') {
          // The router drops the outlets further down, even if this route then refuses.
          group.children = {};
        }
        found = enter({ route, parent }, rest, group, isOwnOutlet ? undefined : outlet);
      } else {
        found = mayRedirect
          ? inOutlet(
              routes,
              [...redirect({ route, parent }, match.posParams), ...rest],
              group,
              outlet,
              parent,
              keepsOrder,
              false,
            )
          : null;
        if (found) {
          oracle.redirected({ route, parent });
        }
      }
      if (found) {
        return found;
      }
    }
    return isUsedUp() ? [] : null;
  }

  function enter(
    place: Matched,
    rest: UrlSegment[],
    group: UrlSegmentGroup,
    passedOutlet?: string,
  ): Matched[] | null {
    if (place.route.canMatch?.length && !oracle.mayMatch(place)) {
      return null;
    }
    const children = childrenOf(place.route);
    if (!children) {
      const goesOn = rest.length > 0 || group.hasChildren();
      return !goesOn || oracle.mayContain(place) ? [{ ...place, isUnloaded: true }] : null;
    }
    const inner = passedOutlet
      ? inOutlet(children, rest, group, passedOutlet, place, true)
      : below(children, rest, group, place);
    return inner && [place, ...inner];
  }

  /** Gives the segments of a relative redirect, and jumps on any other. */
  function redirect(place: Place, parameters: Record<string, UrlSegment> = {}): UrlSegment[] {
    const { redirectTo } = place.route;
    if (typeof redirectTo !== 'string' || redirectTo[0] === '/') {
      oracle.redirected(place);
    }
    if (typeof redirectTo !== 'string') {
      throw new Jump('unknown');
    }
    const fill = (group: UrlSegmentGroup): void => {
      group.segments = group.segments.map((it) =>
        it.path[0] === ':' ? parameters[it.path.slice(1)] : it,
      );
      if (!group.segments.every(Boolean)) {
        throw new Jump('unmatched');
      }
      Object.values(group.children).forEach(fill);
    };
    const { root } = parse(redirectTo);
    fill(root);
    if (redirectTo[0] === '/') {
      throw new Jump(root);
    }
    return root.children[PRIMARY_OUTLET]?.segments ?? [];
  }

  let target: Jump['target'] = parse(url).root;
  for (; typeof target !== 'string' && redirects <= MAX_REDIRECTS; redirects++) {
    try {
      return below(config, [], target) ?? 'unmatched';
    } catch (error) {
      if (!(error instanceof Jump)) {
        throw error;
      }
      target = error.target;
    }
  }
  return target === 'unknown' ? target : 'unmatched';
}
