// Decides a link for the present user, by running the guards along the link's plan.
import {
  ɵcreateDecision as createDecision,
  ɵDENIED as DENIED,
  ɵPENDING as PENDING,
} from 'ng-ability/policy';
import { type Place, type PlacedGuard, rankOf } from './place';
import { type End, firstEnd, type Fork, type Plan } from './plan';
import type { RouteDecision } from '../route-decision';

const OPEN: RouteDecision = /* @__PURE__ */ createDecision('allowed');

/** One user's walk through a plan. */
export interface Walk {
  readonly thing: unknown;
  /** Gives nothing if the answer in the route's scope cannot be known. */
  check(guard: PlacedGuard, thing: unknown): RouteDecision | undefined;
  /** Whether a way has led where the URL was meant to. */
  isGoal(end: End, detour: Detour): boolean;
  /** Sees to it that a lazy route is loaded, and says whether that is under way. */
  load?(place: Place): boolean;
  /** Decides the URL that a `redirectToFirstOpen()` would pick. */
  follow?(choices: readonly string[]): RouteDecision;
}

/** What a walk has met on its way. */
export interface Detour {
  /** The first refusal by `canMatch`. */
  readonly refusal?: RouteDecision;
  /** It assumes that something unknown refuses. */
  readonly isGuess?: boolean;
  /** It assumes that an unknown `canMatch` passes. */
  readonly isUnchecked?: boolean;
  /** The rank of the first lazy route that it was turned away from. */
  readonly lazyRank?: number;
}

export function followPlan(way: Plan, walk: Walk, detour: Detour = {}): RouteDecision {
  if (!('kind' in way)) {
    return atFork(way, walk, detour);
  }
  if (!walk.isGoal(way, detour)) {
    return detour.refusal ?? DENIED;
  }
  if (way.kind === 'redirect function') {
    return way.choices && walk.follow ? walk.follow(way.choices) : doubted(OPEN, way.kind);
  }
  const decision = checkAll(way.guards, way, walk);
  if (!decision.allowed || !way.unloaded.length) {
    return decision;
  }
  // An app's canMatch may be there to keep the code from being downloaded.
  const isLoading = !detour.isUnchecked && way.unloaded.filter((it) => walk.load?.(it)).length > 0;
  return isLoading ? PENDING : doubted(decision, 'lazy route');
}

function atFork(fork: Fork, walk: Walk, detour: Detour): RouteDecision {
  const here = checkAll(fork.guards, firstEnd(fork), walk);
  if (here.outcome === 'pending') {
    return here;
  }
  const turnAway = (more: Detour): RouteDecision => {
    const { place } = fork;
    const lazyRank = detour.lazyRank ?? (place.route.loadChildren && rankOf(place));
    return followPlan(fork.next(false), walk, { ...detour, lazyRank, ...more });
  };
  if (!here.allowed) {
    return turnAway({ refusal: detour.refusal ?? here });
  }
  const isLazy = fork.doubt === 'lazy';
  const doubt = isLazy ? 'lazy route' : (here.unknown ?? (fork.doubt && 'other guard'));
  const onward = followPlan(
    fork.next(true),
    walk,
    doubt && !isLazy ? { ...detour, isUnchecked: true } : detour,
  );
  if (onward.allowed) {
    return doubted(onward.route ? onward : { ...here, unknown: onward.unknown }, doubt);
  }
  const other = doubt && !(isLazy && onward.outcome === 'pending') && turnAway({ isGuess: true });
  return other && (other.allowed || other.outcome === 'pending') ? doubted(other, doubt) : onward;
}

/** A no settles it, whatever else is pending. */
function checkAll(guards: readonly PlacedGuard[], { thingRoute }: End, walk: Walk): RouteDecision {
  let result = OPEN;
  let unknown: RouteDecision['unknown'];
  for (const guard of guards) {
    const { route } = guard.place;
    // A guard further out is about another thing.
    if (guard.spec.thing && (walk.thing === undefined || (thingRoute ?? route) !== route)) {
      unknown = 'thing';
      continue;
    }
    const answer = walk.check(guard, guard.spec.thing ? walk.thing : undefined);
    if (!answer) {
      unknown = 'scope';
      continue;
    }
    unknown = answer.unknown ?? unknown;
    const { allowed, outcome, ability, matcher, reason, params, error } = answer;
    const decision = {
      allowed,
      outcome,
      ability,
      matcher,
      reason,
      error,
      route,
      ...(params && { params }),
    };
    if (!allowed && outcome !== 'pending') {
      return decision;
    }
    result = result.allowed ? decision : result;
  }
  return doubted(result, unknown);
}

function doubted(
  decision: RouteDecision,
  unknown: RouteDecision['unknown'] | false,
): RouteDecision {
  return unknown && decision.allowed && !decision.unknown ? { ...decision, unknown } : decision;
}
