import type { Route } from '@angular/router';
import type { GuardSpec } from '../guards/guard-spec';

/** A route, under the routes that lead to it. */
export interface Place {
  readonly route: Route;
  readonly parent: Place | undefined;
}

/** An ability guard, and the route that declares it. */
export interface PlacedGuard {
  readonly spec: GuardSpec;
  readonly place: Place;
  /** The route that it is called for: its own, or for `canActivateChild` one below. */
  readonly target: Route;
}

/** The guards in a list that this library made. A function that wraps one is not among them. */
export function abilityGuards(guards: readonly unknown[] | undefined, place: Place): PlacedGuard[] {
  return (guards ?? []).flatMap((guard) => {
    const spec = (guard as { ɵspec?: GuardSpec } | undefined)?.ɵspec;
    return spec ? { spec, place, target: place.route } : [];
  });
}

/** The places from the root down to this one. */
export function wayTo(place: Place | undefined): Place[] {
  return place ? [...wayTo(place.parent), place] : [];
}

/** How many segments of a URL the way to a place spells out. */
export function rankOf({ route, parent }: Place): number {
  const own = route.path?.split('/').filter((part) => /^[^:*]/.test(part)).length ?? 1;
  return own + (parent ? rankOf(parent) : 0);
}

export function pathOf({ route, parent }: Place): string {
  const own = route.path ?? '(matcher)';
  return `${parent ? pathOf(parent) : ''}/${own}`.replace(/\/+/g, '/').replace(/(.)\/$/, '$1');
}
