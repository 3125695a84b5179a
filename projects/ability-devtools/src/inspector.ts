import { afterEveryRender, DestroyRef, EnvironmentInjector, inject, NgZone } from '@angular/core';
import { Names } from './identity/names';
import { Version1Keys } from './identity/version-1-keys';
import type { ResolvedOptions } from './options';
import { Answers } from './recording/answers';
import { CheckLog } from './recording/check-log';
import { exportLog } from './recording/export-log';
import { flagGoneRows } from './recording/gone-rows';
import { Navigations } from './recording/navigations';
import { Prober } from './recording/prober';
import { Recorder } from './recording/recorder';
import { RowWriter } from './recording/row-writer';
import { ScopeRegistry } from './recording/scope-registry';
import { SourceRegistry } from './recording/source-registry';
import { Simulation } from './simulation/simulation';
import { Mask } from './snapshots/mask';
import { Snapshots } from './snapshots/snapshots';
import { AppStorage } from './storage/app-storage';
import { Settings } from './storage/settings';

/** The panel, once it has loaded and started. */
export interface PanelApp {
  embed(host: HTMLElement): () => void;
  destroy(): void;
}

export type PanelLoader = () => Promise<{ startPanelApp(inspector: Inspector): Promise<PanelApp> }>;

/** The inspector of one app. It records from the start, and loads its panel lazily. */
export class Inspector {
  readonly injector = inject(EnvironmentInjector);
  readonly storage = new AppStorage();
  readonly settings = new Settings(this.storage);
  readonly directives = new SourceRegistry();
  readonly mask: Mask;
  readonly scopes: ScopeRegistry;
  readonly snapshots: Snapshots;
  readonly simulation: Simulation;
  readonly log: CheckLog;
  readonly navigations: Navigations;
  readonly rows: RowWriter;
  readonly recorder: Recorder;
  readonly prober: Prober;
  /** Called after each render of the app, outside its zone. */
  readonly renderListeners = new Set<() => void>();

  readonly #zone = inject(NgZone);
  readonly #panelApp: Promise<PanelApp | undefined>;

  constructor(
    readonly options: ResolvedOptions,
    load: PanelLoader,
  ) {
    const destroyRef = inject(DestroyRef);
    const later = (task: () => void): void =>
      this.#zone.runOutsideAngular(() => queueMicrotask(task));
    this.mask = new Mask(options.maskedKeys);
    this.snapshots = new Snapshots(this.mask);
    this.scopes = new ScopeRegistry(this.mask);
    this.simulation = new Simulation(options.personas, this.storage);
    const names = new Names(this.mask, options.identify);
    const answers = new Answers(this.snapshots, this.mask, later);
    this.log = new CheckLog(options.maxRows, answers, this.#zone);
    this.rows = new RowWriter(this.log, this.scopes, this.directives, answers, names, later);
    this.navigations = new Navigations(this.log, this.mask, this.storage);
    this.recorder = new Recorder(
      this.scopes,
      this.directives,
      this.rows,
      this.simulation,
      this.navigations,
      names,
      new Version1Keys(names, options.maskedKeys),
    );
    this.prober = new Prober(this.recorder, this.simulation, answers);

    this.#panelApp = this.#zone.runOutsideAngular(async () => {
      try {
        const panel = await load();
        if (destroyRef.destroyed) {
          return undefined;
        }
        afterEveryRender(() => this.#afterRender(), { injector: this.injector });
        return await panel.startPanelApp(this);
      } catch (error) {
        console.warn(
          '[ability-devtools] The panel could not start. Checks are not affected.',
          error,
        );
        return undefined;
      }
    });
    destroyRef.onDestroy(() => {
      this.log.destroy();
      this.#withPanelApp((app) => app.destroy());
    });
  }

  setOpen(open: boolean): void {
    this.#zone.runOutsideAngular(() => this.settings.update({ open }));
  }

  /** Shows the panel inside an element, until the function that it returns is called. */
  embed(host: HTMLElement): () => void {
    let remove: (() => void) | undefined;
    this.#withPanelApp((app) => (remove = app.embed(host)));
    return () => this.#withPanelApp(() => remove?.());
  }

  exportLog(): string {
    flagGoneRows(this);
    return exportLog(this.log.rows(), [...this.scopes.all.values()], this.simulation.summary());
  }

  /** Directives do not check again by themselves, so on resuming, their rows would be out of date. */
  setPaused(isPaused: boolean): void {
    this.log.paused.set(isPaused);
    if (!isPaused) {
      for (const [source] of this.directives.onPage()) {
        source.recheck();
      }
      flagGoneRows(this);
    }
  }

  #afterRender(): void {
    this.navigations.router();
    this.directives.renders++;
    this.renderListeners.forEach((listener) => listener());
  }

  #withPanelApp(use: (app: PanelApp) => void): void {
    this.#zone.runOutsideAngular(() => this.#panelApp.then((app) => app && use(app)));
  }
}
