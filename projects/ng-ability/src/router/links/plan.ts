// A plan has every way that the router might take to a URL, and the guards on each. It is the same for
// all users, so a URL is matched once, and a change of user only runs the guards again.
import { computed, type Injector, type Signal } from '@angular/core';
import type { Route } from '@angular/router';
import { activationGuards, takesThing } from './activation-guards';
import { abilityGuards, type Place, type PlacedGuard, rankOf } from './place';
import type { Matched, Oracle, Recognition } from './recognize';

/** A point where the way to a URL forks: at `canMatch` guards, or at a lazy route that has not loaded. */
export interface Fork {
  readonly place: Place;
  readonly guards: readonly PlacedGuard[];
  /** Something else has a say too: another guard, or the inside of the lazy route. */
  readonly doubt: 'guard' | 'lazy' | undefined;
  /** The way on if the route matches, or if it does not. Each is found once, when first taken. */
  next(isMatch: boolean): Plan;
}

/** Where a way ends. */
export interface End {
  readonly kind: 'page' | 'unmatched' | 'redirect function';
  /** The routes that would be activated. */
  readonly matched: readonly Matched[];
  /** The ability guards of the activation, in the router's order. */
  readonly guards: readonly PlacedGuard[];
  /** The innermost route with a guard that takes a thing. */
  readonly thingRoute: Route | undefined;
  readonly isWildcard: boolean;
  /** The app has marked it as no place for a link to lead to. */
  readonly isClosed: boolean;
  /** The lazy routes among them that have not loaded. */
  readonly unloaded: readonly Place[];
  /** How many segments of the URL its routes spell out. */
  readonly rank: number;
  /** The list of the `redirectToFirstOpen()` at which it ends. */
  readonly choices: readonly string[] | undefined;
}

/** All the ways to one URL. It depends on no user, so a change of user matches no URL again. */
export type Plan = Fork | End;

/**
 * Call it in a `computed`, since a matcher may read signals.
 *
 * @param answers - What was answered at the forks so far.
 */
export function plan(
  recognize: (oracle: Oracle) => Recognition,
  injector: Injector,
  answers: readonly boolean[] = [],
): Plan {
  const forks: Omit<Fork, 'next'>[] = [];
  // A route that is met again gets the same answer, or a loop of redirects would fork without end.
  const answer = (fork: Omit<Fork, 'next'>): boolean => {
    const at = forks.findIndex(
      ({ place, doubt }) => place.route === fork.place.route && doubt === fork.doubt,
    );
    return answers[at < 0 ? forks.push(fork) - 1 : at] ?? true;
  };
  const passed: Place[] = [];
  const recognition = recognize({
    redirected: (place) => passed.push(place),
    mayMatch(place) {
      const { canMatch } = place.route;
      const guards = abilityGuards(canMatch, place);
      return answer({
        place,
        guards,
        doubt: guards.length < canMatch!.length ? 'guard' : undefined,
      });
    },
    mayContain: (place) => answer({ place, guards: [], doubt: 'lazy' }),
  });

  const matched = typeof recognition === 'string' ? [] : recognition;
  const redirect = recognition === 'unknown' && passed.at(-1)!.route.redirectTo;
  passed.push(...matched);
  const end: End = {
    kind:
      recognition === 'unknown'
        ? 'redirect function'
        : recognition === 'unmatched'
          ? recognition
          : 'page',
    matched,
    guards: activationGuards(matched, injector),
    thingRoute: matched.findLast(takesThing)?.route,
    isWildcard: passed.some(({ route }) => route.path === '**'),
    isClosed: passed.some(({ route }) => route.data?.['canOpen'] === false),
    unloaded: matched.filter(({ isUnloaded }) => isUnloaded),
    rank: Math.max(0, ...passed.map(rankOf)),
    choices: (redirect as { ɵchoices?: readonly string[] }).ɵchoices,
  };

  // The forks beyond the answers were all taken with a yes.
  return forks.slice(answers.length).reduceRight<Plan>((yes, fork, at) => {
    let no: Signal<Plan> | undefined;
    const way = [...answers, ...Array<boolean>(at).fill(true), false];
    return {
      ...fork,
      next: (isMatch) =>
        isMatch ? yes : (no ??= computed(() => plan(recognize, injector, way)))(),
    };
  }, end);
}

/** The end of the way on which every further route matches. */
export function firstEnd(way: Plan): End {
  return 'kind' in way ? way : firstEnd(way.next(true));
}
