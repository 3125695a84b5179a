import {
  createEnvironmentInjector,
  DestroyRef,
  ENVIRONMENT_INITIALIZER,
  EnvironmentInjector,
  inject,
  type Provider,
} from '@angular/core';
import type { Route } from '@angular/router';
import { ABILITY_SCOPE } from '../../injection/ability-scope';
import { NgAbilityService } from '../../injection/ng-ability.service';
import type { Place } from './place';
import { hasModule, moduleInjectorOf, ownInjectorOf } from './route-internals';

/** Where a route's guards would run. */
interface RouteScope {
  readonly injector: EnvironmentInjector;
  readonly service: NgAbilityService;
  /** For a stand-in, and a scope below one: the nearest injector that is the router's own. */
  readonly real: EnvironmentInjector | undefined;
}

/**
 * The service that a route's guards would get. Until the router has made a route's injector, one
 * with the same providers stands in, less the initializers.
 */
export class RouteScopes {
  readonly #root = inject(EnvironmentInjector);
  readonly #scopes = new WeakMap<EnvironmentInjector, RouteScope>();
  readonly #standIns = new Map<Route, { scope: RouteScope; above: RouteScope }>();
  /** What links have been told. */
  readonly #given = new Map<Route, { place: Place; scope: RouteScope | undefined }>();

  constructor() {
    // No sooner: an injector also destroys the app's own services that its providers point to.
    inject(DestroyRef).onDestroy(() =>
      this.#standIns.forEach(({ scope }) => scope.injector.destroy()),
    );
  }

  /** Gives nothing while the scope cannot be known. */
  serviceAt(place: Place): NgAbilityService | undefined {
    const scope = this.#scopeAt(place);
    if (this.#given.get(place.route)?.scope !== scope || !scope) {
      this.#given.set(place.route, { place, scope });
    }
    return scope && !lacksItsUser(scope) ? scope.service : undefined;
  }

  /** Whether the router has made or destroyed an injector that a link depends on. */
  hasChanged(): boolean {
    return [...this.#given.values()].some(({ place, scope }) => this.#scopeAt(place) !== scope);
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
    if (this.#standIns.get(route)?.above !== above) {
      const injector = createEnvironmentInjector(
        withoutInitializers(route.providers),
        above.injector,
      );
      this.#standIns.set(route, {
        above,
        scope: this.#scopeOf(injector, above.real ?? above.injector),
      });
    }
    return this.#standIns.get(route)!.scope;
  }

  #scopeOf(injector: EnvironmentInjector, real?: EnvironmentInjector): RouteScope {
    if (!this.#scopes.has(injector)) {
      this.#scopes.set(injector, { injector, real, service: injector.get(NgAbilityService) });
    }
    return this.#scopes.get(injector)!;
  }
}

/** Someone is signed in, but the route's own context is empty: entering the route may be what fills it. */
function lacksItsUser({ injector, real }: RouteScope): boolean {
  const hasUser = (it: EnvironmentInjector): boolean =>
    (it.get(ABILITY_SCOPE).context().abilityContext() ?? null) !== null;
  return !!real && !hasUser(injector) && hasUser(real);
}

function withoutInitializers(providers: readonly unknown[]): Provider[] {
  return providers.flatMap((provider) => {
    const { ɵproviders = provider, provide } = provider as {
      ɵproviders?: unknown[];
      provide?: unknown;
    };
    return Array.isArray(ɵproviders)
      ? withoutInitializers(ɵproviders)
      : provide === ENVIRONMENT_INITIALIZER
        ? []
        : [provider as Provider];
  });
}
