import {
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  inject,
  signal,
} from '@angular/core';
import type { ɵSurveyedPage } from 'ng-ability';
import { INSPECTED } from '../inspected';
import { PanelState } from '../panel-state';
import { viewersOf } from '../viewers';
import { RouteSurvey } from './route-survey';

const MAX_SHOWN = 200;

type Access = ReturnType<ɵSurveyedPage['access']>;

/** Who can open each page: the route audit, live. */
@Component({
  selector: 'adt-routes-tab',
  templateUrl: './routes-tab.html',
  styleUrls: ['../matrix/matrix-tab.css', './routes-tab.css'],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RoutesTab {
  readonly #inspector = inject(INSPECTED);

  protected readonly survey = inject(RouteSurvey);
  protected readonly search = inject(PanelState).routeSearch;
  protected readonly viewers = viewersOf(this.#inspector);
  protected readonly tones: Record<Access, string> = {
    open: 'allowed',
    denied: 'denied',
    depends: 'none',
  };
  protected readonly hasTried = signal(false);
  protected readonly rows = signal<readonly { path: string; flags: string[]; cells: Access[] }[]>(
    [],
  );

  protected readonly hasDepends = computed(() =>
    this.rows().some(({ cells }) => cells.includes('depends')),
  );

  protected readonly found = computed(() => {
    const search = this.search().trim().toLowerCase();
    return this.survey
      .pages()
      .filter((page) => [page.path, ...flagsOf(page)].join(' ').toLowerCase().includes(search));
  });

  protected readonly unguarded = computed(
    () => this.survey.pages().filter((page) => flagsOf(page).includes('unguarded')).length,
  );

  constructor() {
    // An effect, because probing writes a signal.
    effect(() => {
      const pages = this.found().slice(0, MAX_SHOWN);
      const columns = this.viewers.map(
        ({ viewer }) =>
          this.#inspector.prober.askAs(viewer, () => pages.map((page) => page.access())).value,
      );
      this.rows.set(
        pages.map((page, at) => ({
          path: page.path,
          flags: flagsOf(page),
          cells: columns.map((column) => column[at]),
        })),
      );
    });
  }

  protected async load(): Promise<void> {
    await this.survey.loadAll();
    this.hasTried.set(true);
  }
}

/** A guard may yet stand inside a lazy route. */
function flagsOf({ isUnloaded, isUnguarded, isUnread }: ɵSurveyedPage): string[] {
  return isUnloaded
    ? ['not loaded']
    : [isUnguarded && 'unguarded', isUnread && 'unread rule'].filter((flag) => flag !== false);
}
