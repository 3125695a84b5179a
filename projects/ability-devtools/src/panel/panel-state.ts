import { inject, Injectable, linkedSignal, signal } from '@angular/core';
import type { AbilityOutcome, ɵSourceDetails } from 'ng-ability';
import type { Explanation } from '../recording/check-row';
import type { Json } from '../snapshots/json';
import { INSPECTED } from './inspected';
import type { OpenedLog } from './log/read-log';

/** What the developer is looking at. Unlike the settings, it ends with the page. */
@Injectable({ providedIn: 'root' })
export class PanelState {
  readonly #inspector = inject(INSPECTED);

  readonly search = signal('');
  readonly outcome = signal<AbilityOutcome | null>(null);
  readonly showsGone = signal(false);
  /** The keys of the groups that are unfolded. */
  readonly unfolded = signal<ReadonlySet<string>>(new Set());
  /** Whether the next click on the page selects a row. */
  readonly isPicking = signal(false);
  readonly selectedKey = signal<string | null>(null);
  /** A decision that its row no longer shows. It stands in the details until a row is selected. */
  readonly pastDecision = linkedSignal<string | null, Explanation | undefined>({
    source: this.selectedKey,
    computation: () => undefined,
  });
  /** Whether the selected row was picked by a control that is disabled. */
  readonly isPickDisabled = linkedSignal({ source: this.selectedKey, computation: () => false });
  /** The row whose elements are outlined on the page. */
  readonly outlinedKey = signal<string | null>(null);

  /** The exported log that is shown in place of the app's. */
  readonly file = signal<OpenedLog | null>(null);
  /** Why the last file did not open. */
  readonly problem = signal('');

  readonly routeSearch = signal('');
  readonly matrixSearch = signal('');
  readonly ask = {
    action: signal(''),
    filter: signal(''),
    subjectKey: signal(''),
    persona: signal<string | undefined>(Object.keys(this.#inspector.options.personas)[0]),
  };
  /** What is typed in the user editor, the snapshot that it started from, and whose that was. */
  readonly draft = signal<{
    readonly text: string;
    readonly base: Json;
    readonly owner: string;
  } | null>(null);

  /** Shows a file's checks, or the app's, unfiltered. */
  show(file: OpenedLog | null): void {
    this.file.set(file);
    this.search.set('');
    this.outcome.set(null);
    this.showsGone.set(false);
    this.selectedKey.set(null);
  }

  /** Opens the panel on the row of a directive. */
  reveal(source: ɵSourceDetails<'directive'>): void {
    const { directives, log, settings } = this.#inspector;
    const record = directives.recordOf(source);
    if (log.paused() || !log.get(record.rowKeys[0])) {
      // The row was cleared or dropped, or recording is paused.
      const wasPaused = log.paused();
      log.paused.set(false);
      source.recheck();
      log.paused.set(wasPaused);
    }
    this.show(null);
    this.isPicking.set(false);
    this.selectedKey.set(record.rowKeys[0]);
    settings.update({ open: true, tab: 'checks' });
  }
}
