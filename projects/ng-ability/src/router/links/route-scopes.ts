import {
  createEnvironmentInjector,
  DestroyRef,
  ENVIRONMENT_INITIALIZER,
  EnvironmentInjector,
  inject,
  type Provider,
} from '@angular/core';
import type { Route } from '@angular/router';
import { NgAbilityService } from '../../injection/ng-ability.service';
import type { Place } from './place';
import { moduleInjectorOf, ownInjectorOf } from './route-internals';

interface Known {
  readonly injector: EnvironmentInjector;
  readonly above: EnvironmentInjector;
  /** The router's own injector at the time, if it had one. */
  readonly own: EnvironmentInjector | undefined;
}

/**
 * The service that a route's guards would get. Until the router has made a route's injector, one
 * with the same providers stands in, less the initializers.
 */
export class RouteScopes {
  readonly #root = inject(EnvironmentInjector);
  /** Each after its parent. */
  readonly #known = new Map<Route, Known>();
  #services = new WeakMap<Place, NgAbilityService>();

  constructor() {
    inject(DestroyRef).onDestroy(() => this.#known.forEach((_, route) => this.#drop(route)));
  }

  serviceAt(place: Place): NgAbilityService {
    let service = this.#services.get(place);
    if (!service) {
      this.#services.set(place, (service = this.#injectorAt(place).get(NgAbilityService)));
    }
    return service;
  }

  /** Lets go of injectors that the router has since made or destroyed, and says whether it did. */
  refresh(): boolean {
    const before = this.#known.size;
    for (const [route, { above, own }] of this.#known) {
      if (ownInjectorOf(route) !== own || above.destroyed) {
        this.#drop(route);
      }
    }
    if (this.#known.size < before) {
      this.#services = new WeakMap();
    }
    return this.#known.size < before;
  }

  #injectorAt({ route, parent }: Place): EnvironmentInjector {
    const above = parent
      ? (moduleInjectorOf(parent.route) ?? this.#injectorAt(parent))
      : this.#root;
    if (!route.providers) {
      return above;
    }
    if (!this.#known.has(route)) {
      const own = ownInjectorOf(route);
      const injector =
        own ?? createEnvironmentInjector(withoutInitializers(route.providers), above);
      this.#known.set(route, { injector, above, own });
    }
    return this.#known.get(route)!.injector;
  }

  #drop(route: Route): void {
    const { injector, own } = this.#known.get(route)!;
    this.#known.delete(route);
    if (!own && !injector.destroyed) {
      injector.destroy();
    }
  }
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
