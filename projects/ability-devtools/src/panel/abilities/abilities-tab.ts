import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { INSPECTED } from '../inspected';
import { summarizeScopes } from './scope-summary';

/** Every scope, with what it registers and how often each part was asked. */
@Component({
  selector: 'adt-abilities-tab',
  templateUrl: './abilities-tab.html',
  styleUrl: './abilities-tab.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { role: 'region', 'aria-label': 'Scopes', tabindex: '0' },
})
export class AbilitiesTab {
  readonly #inspector = inject(INSPECTED);

  protected readonly scopes = computed(() => {
    const { log, recorder } = this.#inspector;
    log.version();
    return recorder.muted(() => summarizeScopes(this.#inspector));
  });
}
