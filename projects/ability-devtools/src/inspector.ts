import { afterEveryRender, DestroyRef, EnvironmentInjector, inject, NgZone } from '@angular/core';
import type { ResolvedOptions } from './options';
import { CheckLog } from './recording/check-log';
import { DirectiveRegistry } from './recording/directive-registry';
import { exportLog } from './recording/export-log';
import { Recorder } from './recording/recorder';
import { Snapshots } from './recording/snapshots';
import { Simulation } from './simulation/simulation';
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
  readonly directives = new DirectiveRegistry();
  readonly snapshots: Snapshots;
  readonly simulation: Simulation;
  readonly log: CheckLog;
  readonly recorder: Recorder;
  /** Called after each render of the app, outside its zone. */
  readonly renderListeners = new Set<() => void>();

  readonly #zone = inject(NgZone);
  readonly #panelApp: Promise<PanelApp | undefined>;

  constructor(
    readonly options: ResolvedOptions,
    load: PanelLoader,
  ) {
    const destroyRef = inject(DestroyRef);
    this.snapshots = new Snapshots(options.maskedKeys);
    this.simulation = new Simulation(options.personas, this.storage);
    this.log = new CheckLog(options.maxRows, this.#zone);
    this.recorder = new Recorder(this.log, this.directives, this.snapshots, this.simulation);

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
    return exportLog(this.log.rows(), this.simulation.summary());
  }

  #afterRender(): void {
    this.directives.renders++;
    this.renderListeners.forEach((listener) => listener());
  }

  #withPanelApp(use: (app: PanelApp) => void): void {
    this.#zone.runOutsideAngular(() => this.#panelApp.then((app) => app && use(app)));
  }
}
