import {
  computed,
  inject,
  Injectable,
  runInInjectionContext,
  signal,
  untracked,
} from '@angular/core';
import { ɵcreateSurvey, type ɵSurveyedPage } from 'ng-ability';
import { INSPECTED } from '../inspected';

/** Ends the loading of a tree that loads itself. */
const MAX_LEVELS = 8;

/** The app's pages. It outlasts its tab, since it keeps injectors that stand in for those of routes. */
@Injectable({ providedIn: 'root' })
export class RouteSurvey {
  readonly #inspector = inject(INSPECTED);
  readonly #survey = untracked(() =>
    runInInjectionContext(this.#inspector.injector, ɵcreateSurvey),
  );
  readonly #loads = signal(0);

  readonly isLoading = signal(false);

  readonly pages = computed((): readonly ɵSurveyedPage[] => {
    // Each navigation is published there.
    this.#inspector.log.version();
    this.#loads();
    return untracked(() => this.#survey(this.#inspector.navigations.router()?.config ?? []));
  });

  readonly unloaded = computed(() => this.pages().filter((page) => page.isUnloaded));

  /** Loads the lazy routes, and those inside them. */
  async loadAll(): Promise<void> {
    this.isLoading.set(true);
    for (let level = 0, before; level < MAX_LEVELS && before !== this.pages(); level++) {
      before = this.pages();
      await Promise.all(this.unloaded().map((page) => page.load()));
      this.#loads.update((count) => count + 1);
    }
    this.isLoading.set(false);
  }
}
