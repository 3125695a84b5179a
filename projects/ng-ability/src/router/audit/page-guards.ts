// What the audit can tell of a page from the guards on the way to it, without running any.
import { abilityGuards, type Place, wayTo } from '../links/place';

/** The guards of every kind that run for a route itself, the `canActivateChild` above it too. */
export function guardsFor({ route, parent }: Place): unknown[] {
  return [
    route.canMatch,
    route.canLoad,
    route.canActivate,
    ...wayTo(parent).map((it) => it.route.canActivateChild),
  ].flatMap((guards): unknown[] => guards ?? []);
}

export function isGuarded(page: Place): boolean {
  return wayTo(page).some((place) => guardsFor(place).length);
}

export function hasOtherGuard(place: Place): boolean {
  const guards = guardsFor(place);
  return abilityGuards(guards, place).length < guards.length;
}

/** The keys of `data` from which some guard takes its rule. */
export function dataKeysIn(places: readonly Place[]): string[] {
  const keys = places.flatMap((place) =>
    abilityGuards([...guardsFor(place), ...(place.route.canActivateChild ?? [])], place).flatMap(
      ({ spec }) => (typeof spec.fromData === 'string' ? spec.fromData : []),
    ),
  );
  return [...new Set(keys)];
}

/** Whether a route on the way to a page has a rule under that key which no guard reads. */
export function hasUnreadRule(page: Place, key: string): boolean {
  const way = wayTo(page);
  const reads = (place: Place, isInherited: boolean): boolean =>
    abilityGuards(guardsFor(place), place).some(
      ({ spec }) => spec.fromData === key && (!isInherited || spec.inheritsData),
    );
  const hasRule = ({ route }: Place): boolean => key in (route.data ?? {});
  return way.some(
    (place, at) =>
      hasRule(place) &&
      !reads(place, false) &&
      !way.slice(at + 1).some((below) => !hasRule(below) && reads(below, true)),
  );
}
