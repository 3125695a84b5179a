import {
  ChangeDetectionStrategy,
  Component,
  computed,
  DOCUMENT,
  type ElementRef,
  inject,
  input,
  viewChildren,
} from '@angular/core';
import type { Corner, Dock, Tab } from '../../storage/settings';
import { AbilitiesTab } from '../abilities/abilities-tab';
import { AskTab } from '../ask/ask-tab';
import { ChecksTab } from '../checks/checks-tab';
import { Icon } from '../icon/icon';
import { INSPECTED } from '../inspected';
import { MatrixTab } from '../matrix/matrix-tab';
import { watchForStaleDirectives } from '../page/stale-directives';
import { WhatIfTab } from '../what-if/what-if-tab';

const TABS: readonly { id: Tab; label: string }[] = [
  { id: 'checks', label: 'Checks' },
  { id: 'abilities', label: 'Abilities' },
  { id: 'what-if', label: 'What if' },
  { id: 'ask', label: 'Ask' },
  { id: 'matrix', label: 'Matrix' },
];

const CLOCKWISE: Record<Corner, Corner> = {
  'bottom-right': 'bottom-left',
  'bottom-left': 'top-left',
  'top-left': 'top-right',
  'top-right': 'bottom-right',
};

/** The header and the tabs. */
@Component({
  selector: 'adt-panel',
  imports: [AbilitiesTab, AskTab, ChecksTab, Icon, MatrixTab, WhatIfTab],
  templateUrl: './panel.html',
  styleUrl: './panel.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Panel {
  readonly docked = input(false);

  protected readonly tabs = TABS;
  protected readonly inspector = inject(INSPECTED);
  protected readonly settings = this.inspector.settings;
  protected readonly tab = computed(() => this.settings.value().tab);
  protected readonly docks: readonly Dock[] = ['left', 'bottom', 'right'];

  private readonly tabButtons = viewChildren<ElementRef<HTMLElement>>('tabButton');
  readonly #document = inject(DOCUMENT);

  constructor() {
    watchForStaleDirectives();
  }

  focus(): void {
    this.tabButtons()[this.#position()].nativeElement.focus();
  }

  protected moveTab(event: KeyboardEvent): void {
    const here = this.#position();
    const target = { ArrowLeft: here - 1, ArrowRight: (here + 1) % TABS.length, Home: 0, End: -1 }[
      event.key
    ];
    if (target !== undefined) {
      event.preventDefault();
      this.settings.update({ tab: TABS.at(target)!.id });
      this.focus();
    }
  }

  protected switchTheme(): void {
    const { theme } = this.settings.value();
    const isDark =
      theme === 'system'
        ? this.#document.defaultView?.matchMedia('(prefers-color-scheme: dark)').matches
        : theme === 'dark';
    this.settings.update({ theme: isDark ? 'light' : 'dark' });
  }

  protected moveButton(): void {
    this.settings.update({ corner: CLOCKWISE[this.settings.value().corner] });
  }

  protected download(): void {
    const link = this.#document.createElement('a');
    link.href = URL.createObjectURL(
      new Blob([this.inspector.exportLog()], { type: 'application/json' }),
    );
    link.download = 'ability-log.json';
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href));
  }

  #position(): number {
    return TABS.findIndex(({ id }) => id === this.tab());
  }
}
