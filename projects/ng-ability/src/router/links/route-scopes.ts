import { createEnvironmentInjector, DestroyRef, EnvironmentInjector, inject } from '@angular/core';
import type { Route } from '@angular/router';
import type { CheckSource } from '../../injection/check-source';
import { ABILITY_SCOPE } from '../../injection/ability-scope';
import { NgAbilityService } from '../../injection/ng-ability.service';
import { ABILITY, ABILITY_CONTEXT } from '../../injection/tokens';
import { userKeyIn } from '../../session/user-key';
import { openProviders, provides } from './open-providers';
import { type Place, type PlacedGuard, wayTo } from './place';
import type { RouteDecision } from '../route-decision';
import { hasModule, moduleInjectorOf, ownInjectorOf } from './route-internals';

/** Where a route's guards would run. */
interface RouteScope {
  readonly injector: EnvironmentInjector;
  readonly service: NgAbilityService;
  readonly standIn?: StandIn;
}

interface StandIn {
  readonly above: RouteScope;
  /** An initializer of the app's has been left out, here or in a stand-in above. */
  readonly isUnfed: boolean;
  readonly hasContext: boolean;
}

/**
 * Runs a guard's check in the scope where the router would. Until the router has made a route's injector, one
 * with the same providers stands in, less the initializers.
 */
export class RouteScopes {
  readonly #root = inject(EnvironmentInjector);
  readonly #scopes = new WeakMap<EnvironmentInjector, RouteScope>();
  readonly #standIns = new Map<Route, RouteScope>();
  /** What links have been told. */
  readonly #given = new Map<Route, { place: Place; scope: RouteScope | undefined }>();

  /** @param isActive - Whether the user has entered a route. */
  constructor(private readonly isActive: (route: Route) => boolean) {
    // No sooner: an injector also destroys the app's own services that its providers point to.
    inject(DestroyRef).onDestroy(() =>
      this.#standIns.forEach(({ injector }) => injector.destroy()),
    );
  }

  /** Gives nothing while the answer cannot be known. */
  check(
    { spec, place, target }: PlacedGuard,
    thing: unknown,
    source: CheckSource | undefined,
  ): RouteDecision | undefined {
    const scope = this.#scopeAt(place);
    if (this.#given.get(place.route)?.scope !== scope || !scope) {
      this.#given.set(place.route, { place, scope });
    }
    if (!scope || this.#lacksItsUser(scope, place)) {
      return undefined;
    }
    const decision = spec.check(scope.service, thing, source, target);
    return decision.allowed || !restsOnInitializer(decision, scope) ? decision : undefined;
  }

  /** Whether the router has made or destroyed an injector that a link depends on. */
  hasChanged(): boolean {
    return [...this.#given.values()].some(({ place, scope }) => this.#scopeAt(place) !== scope);
  }

  /** Someone is signed in, but the route's own context is empty: entering the route may be what fills it. */
  #lacksItsUser({ injector }: RouteScope, place: Place): boolean {
    if (injector === this.#root || hasUser(injector)) {
      return false;
    }
    const entered = wayTo(place).findLast(({ route }) => this.isActive(route));
    return hasUser((entered && this.#scopeAt(entered))?.injector ?? this.#root);
  }

  #scopeAt({ route, parent }: Place): RouteScope | undefined {
    const own = ownInjectorOf(route);
    if (own) {
      return this.#scopeOf(own);
    }
    const module = parent ? moduleInjectorOf(parent.route) : this.#root;
    const above = module
      ? this.#scopeOf(module)
      : hasModule(parent!.route)
        ? undefined
        : this.#scopeAt(parent!);
    if (!above || !route.providers) {
      return above;
    }
    if (this.#standIns.get(route)?.standIn!.above !== above) {
      const opened = openProviders(route.providers);
      const injector = createEnvironmentInjector(opened.kept, above.injector);
      this.#standIns.set(route, {
        ...this.#scopeOf(injector),
        standIn: {
          above,
          isUnfed: opened.hasInitializer || !!above.standIn?.isUnfed,
          hasContext: provides(opened, ABILITY_CONTEXT),
        },
      });
    }
    return this.#standIns.get(route);
  }

  #scopeOf(injector: EnvironmentInjector): RouteScope {
    if (!this.#scopes.has(injector)) {
      this.#scopes.set(injector, { injector, service: injector.get(NgAbilityService) });
    }
    return this.#scopes.get(injector)!;
  }
}

function hasUser(injector: EnvironmentInjector): boolean {
  return userKeyIn(injector.get(ABILITY_SCOPE)) !== null;
}

/** Whether a stand-in's own context or ability decided, which an initializer might have fed. */
function restsOnInitializer(decision: RouteDecision, scope: RouteScope): boolean {
  const isOwn = ({ injector, standIn }: RouteScope): boolean =>
    !!standIn &&
    (standIn.hasContext ||
      injector.get(ABILITY, [], { self: true }).some((it) => it.constructor === decision.ability) ||
      isOwn(standIn.above));
  return !!scope.standIn?.isUnfed && isOwn(scope);
}
