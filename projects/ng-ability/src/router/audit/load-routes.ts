import {
  createEnvironmentInjector,
  DestroyRef,
  type EnvironmentInjector,
  importProvidersFrom,
  runInInjectionContext,
  type Type,
} from '@angular/core';
import { type Route, ROUTES } from '@angular/router';
import { NgAbilityError } from 'ng-ability/policy';
import { firstValueFrom } from 'rxjs';
import { ABILITY_SCOPE } from '../../injection/ability-scope';
import { openProviders, provides } from '../links/open-providers';
import { pathOf, type Place, wayTo } from '../links/place';
import { withInjectors } from '../links/route-internals';
import { toStream } from '../observables';

/** A copy of the routes with every lazy one loaded. Its injectors end with the one given. */
export function loadRoutes(
  routes: readonly Route[],
  injector: EnvironmentInjector,
  parent?: Place,
): Promise<Route[]> {
  return Promise.all(routes.map((route) => loadRoute({ route, parent }, injector)));
}

async function loadRoute(place: Place, above: EnvironmentInjector): Promise<Route> {
  const { route } = place;
  const own = route.providers && injectorOf(route.providers, above);
  let module: EnvironmentInjector | undefined;
  let { children } = route;
  if (route.loadChildren && !loadsItself(place)) {
    const loaded = await load(place, own ?? above);
    module = Array.isArray(loaded)
      ? undefined
      : injectorOf([importProvidersFrom(loaded)], own ?? above);
    children = module ? module.get(ROUTES, [], { self: true }).flat() : (loaded as Route[]);
  }
  return {
    ...withInjectors(route, own, module),
    // The router would run these before it loads.
    canLoad: undefined,
    canActivate: [...(route.canLoad ?? []), ...(route.canActivate ?? [])] as Route['canActivate'],
    children: children && (await loadRoutes(children, module ?? own ?? above, place)),
  };
}

/** Such a tree has no end. A function that builds it gives a new copy at each level. */
function loadsItself({ route, parent }: Place): boolean {
  const above = wayTo(parent).map((it) => it.route);
  const copies = above.filter(
    (it) => it.path === route.path && `${it.loadChildren}` === `${route.loadChildren}`,
  );
  return copies.length > 2 || above.some((it) => it.loadChildren === route.loadChildren);
}

async function load(place: Place, injector: EnvironmentInjector): Promise<Route[] | Type<unknown>> {
  try {
    const loading: unknown = runInInjectionContext(injector, place.route.loadChildren!);
    const loaded = Object(await firstValueFrom(toStream(loading)));
    const result = loaded.default ?? loaded.moduleType ?? loaded;
    if (!Array.isArray(result) && typeof result !== 'function') {
      throw new TypeError(
        'loadChildren gave neither routes nor an NgModule. Check the name of its export.',
      );
    }
    return result;
  } catch (cause) {
    const message = `The audit could not load the routes of ${pathOf(place)}: ${cause}`;
    throw Object.assign(new NgAbilityError('invalid-option', message), { cause });
  }
}

/** Initializers run only beside abilities, which they may feed. Others would need the whole app. */
function injectorOf(
  providers: NonNullable<Route['providers']>,
  parent: EnvironmentInjector,
): EnvironmentInjector {
  const opened = openProviders(providers);
  const injector = createEnvironmentInjector(
    provides(opened, ABILITY_SCOPE) ? providers : opened.kept,
    parent,
  );
  parent.get(DestroyRef).onDestroy(() => injector.destroy());
  return injector;
}
