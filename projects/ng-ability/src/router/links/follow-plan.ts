import { ɵcreateDecision as createDecision, ɵDENIED as DENIED } from 'ng-ability/policy';
import type { PlacedGuard } from './place';
import { type End, firstEnd, type Fork, type Plan } from './plan';
import type { RouteDecision } from './route-decision';

const OPEN: RouteDecision = /* @__PURE__ */ createDecision('allowed');

/** One user's walk through a plan. */
export interface Walk {
  readonly thing: unknown;
  /** Gives nothing if the route's scope cannot be known. */
  ask(guard: PlacedGuard, thing: unknown): RouteDecision | undefined;
  /** Development only: hears where the walk ends, and of the `canMatch` refusal that led there. */
  ended?(end: End, refusal: RouteDecision | undefined): void;
}

/**
 * @param refusal - The first refusal by `canMatch` on the way here.
 * @param isGuess - The way here assumes that something unknown refuses.
 */
export function followPlan(
  way: Plan,
  walk: Walk,
  refusal?: RouteDecision,
  isGuess = false,
): RouteDecision {
  if (!('kind' in way)) {
    return atFork(way, walk, refusal, isGuess);
  }
  if (ngDevMode && !isGuess) {
    walk.ended?.(way, refusal);
  }
  // Else a not-found page would show every link whose own route might not match.
  if (way.kind === 'unmatched' || way.isClosed || (isGuess && way.isWildcard)) {
    return refusal ?? DENIED;
  }
  const decision = askAll(way.guards, way, walk);
  return doubted(
    decision,
    way.kind === 'redirect function' ? way.kind : way.isUnloaded && 'lazy route',
  );
}

function atFork(
  fork: Fork,
  walk: Walk,
  refusal: RouteDecision | undefined,
  isGuess: boolean,
): RouteDecision {
  const here = askAll(fork.guards, firstEnd(fork), walk);
  if (here.outcome === 'pending') {
    return here;
  }
  if (!here.allowed) {
    return followPlan(fork.next(false), walk, refusal ?? here, isGuess);
  }
  const onward = followPlan(fork.next(true), walk, refusal, isGuess);
  const doubt =
    here.unknown ?? (fork.doubt && (fork.doubt === 'lazy' ? 'lazy route' : 'other guard'));
  if (onward.allowed) {
    return doubted(onward.route ? onward : { ...here, unknown: onward.unknown }, doubt);
  }
  const other = doubt && followPlan(fork.next(false), walk, refusal, true);
  return other && (other.allowed || other.outcome === 'pending') ? doubted(other, doubt) : onward;
}

/** A no settles it, whatever else is pending. */
function askAll(guards: readonly PlacedGuard[], { thingRoute }: End, walk: Walk): RouteDecision {
  let result = OPEN;
  let unknown: RouteDecision['unknown'];
  for (const guard of guards) {
    const { route } = guard.place;
    // A guard further out is about another thing.
    if (guard.spec.thing && (walk.thing === undefined || (thingRoute ?? route) !== route)) {
      unknown = 'thing';
      continue;
    }
    const answer = walk.ask(guard, guard.spec.thing ? walk.thing : undefined);
    if (!answer) {
      unknown = 'scope';
      continue;
    }
    unknown = answer.unknown ?? unknown;
    const { allowed, outcome, ability, matcher, reason, error } = answer;
    const decision = { allowed, outcome, ability, matcher, reason, error, route };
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
