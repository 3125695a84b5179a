import type { Injector } from '@angular/core';
import type { Data } from '@angular/router';
import { inheritsData } from '../inherits-data';
import { abilityGuards, type Place, type PlacedGuard, wayTo } from './place';
import type { Matched } from './recognize';

/** The ability guards that run once these routes have matched, in the router's order. */
export function activationGuards(matched: readonly Matched[], injector: Injector): PlacedGuard[] {
  /** A route's static data, with what it inherits. */
  const dataAt = ({ route, parent }: Place): Data => {
    const hasParentView = !!(parent?.route.component ?? parent?.route.loadComponent);
    return {
      ...(parent && inheritsData(route, hasParentView, injector) && dataAt(parent)),
      ...route.data,
    };
  };
  const calledFor = (guard: PlacedGuard, place: Place): PlacedGuard => ({
    ...guard,
    target: guard.spec.inheritsData ? { ...place.route, data: dataAt(place) } : place.route,
  });

  return matched.flatMap((place) => {
    const { canLoad, canActivate, canActivateChild } = place.route;
    const below = matched.filter((it) => wayTo(it.parent).includes(place));
    const forChildren = abilityGuards(canActivateChild, place).flatMap((guard) =>
      guard.spec.fromData
        ? below.map((it) => calledFor(guard, it))
        : below.length || place.isUnloaded
          ? guard
          : [],
    );
    return [
      ...(place.isUnloaded ? abilityGuards(canLoad, place) : []),
      ...abilityGuards(canActivate, place).map((it) => calledFor(it, place)),
      ...forChildren,
    ];
  });
}

export function takesThing(place: Place): boolean {
  const { canMatch = [], canActivate = [], canActivateChild = [] } = place.route;
  return abilityGuards([...canMatch, ...canActivate, ...canActivateChild], place).some(
    ({ spec }) => spec.thing,
  );
}
