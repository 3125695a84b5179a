import {
  EnvironmentInjector,
  inject,
  Injectable,
  InjectionToken,
  Injector,
  PendingTasks,
  untracked,
} from '@angular/core';
import { PreloadingStrategy, type Route, Router, RouterPreloader } from '@angular/router';
import { defer, EMPTY, lastValueFrom, type Observable } from 'rxjs';
import { DevelopmentWarnings } from '../../development/development-warnings';
import { confinePreloader, withoutComponent } from '../router-patches';
import { pathOf, type Place, wayTo } from './place';
import { hasModule, moduleInjectorOf, ownInjectorOf } from './route-internals';

/** Provided where links may load lazy routes. */
export const LAZY_LINKS = new InjectionToken<LazyLoader>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'LAZY_LINKS' : '',
);

/** Loads the configuration of one lazy route, and no component. */
@Injectable({ providedIn: 'root' })
export class LazyLoader {
  readonly #root = inject(EnvironmentInjector);
  readonly #tasks = inject(PendingTasks);
  readonly #isLoading = new Map<Route, boolean>();

  /** Lets each load that is over be tried again, if it failed. */
  forgetAttempts(): void {
    this.#isLoading.forEach((isLoading, route) => isLoading || this.#isLoading.delete(route));
  }

  /**
   * Tries once for each route, and says whether that is still under way.
   *
   * @param done - Called when a load that this call began is over, however it ended.
   */
  load(place: Place, done: () => void): boolean {
    const { route } = place;
    // The router preloads nothing behind canLoad.
    if (!this.#isLoading.has(route) && !route.canLoad) {
      this.#isLoading.set(route, true);
      const endTask = untracked(() => this.#tasks.add());
      // Later, since it runs the app's code, and a template may be running now.
      void Promise.resolve()
        .then(() => lastValueFrom(this.#preload(place), { defaultValue: null }))
        .catch((error) => ngDevMode && this.#warn(place, error))
        .then(() => {
          this.#isLoading.set(route, false);
          done();
          endTask();
        });
    }
    return !!this.#isLoading.get(route);
  }

  /** The same, as a promise. It does not wait for a load that a link began. */
  settled(place: Place): Promise<void> {
    const isNew = !this.#isLoading.has(place.route);
    return new Promise((resolve) => (this.load(place, resolve) && isNew) || resolve());
  }

  /** A preloader of its own, which sees no more of the routes than it must. */
  #preload(place: Place): Observable<unknown> {
    let injector = this.#root;
    const top = wayTo(place).find(({ route }) => {
      const isMade =
        (!route.providers || ownInjectorOf(route)) &&
        (!hasModule(route) || moduleInjectorOf(route));
      if (!isMade || route === place.route) {
        return true;
      }
      injector = moduleInjectorOf(route) ?? ownInjectorOf(route) ?? injector;
      return false;
    })!;
    const strategy: PreloadingStrategy = {
      preload: (route, load) =>
        route === place.route ? defer(() => withoutComponent(route, load)) : EMPTY,
    };
    const providers = [
      { provide: RouterPreloader, useClass: RouterPreloader },
      { provide: Router, useValue: { config: [top.route] } },
      { provide: EnvironmentInjector, useValue: injector },
      { provide: PreloadingStrategy, useValue: strategy },
    ];
    const preloader = Injector.create({ providers, parent: this.#root }).get(RouterPreloader);
    confinePreloader(
      preloader,
      wayTo(place).map(({ route }) => route),
    );
    return preloader.preload();
  }

  #warn(place: Place, error: unknown): void {
    if (ngDevMode && !this.#root.destroyed) {
      const path = pathOf(place);
      this.#root
        .get(DevelopmentWarnings)
        .warn(
          `load ${path}`,
          () => `Links into ${path} stay unknown, because loading its routes failed: ${error}`,
        );
    }
  }
}
