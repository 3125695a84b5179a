import {
  ChangeDetectionStrategy,
  Component,
  computed,
  type ElementRef,
  inject,
  input,
  signal,
  viewChildren,
} from '@angular/core';
import type { Tab } from '../../storage/settings';
import { AbilitiesTab } from '../abilities/abilities-tab';
import { AskTab } from '../ask/ask-tab';
import { ChecksTab } from '../checks/checks-tab';
import { Icon } from '../icon/icon';
import { INSPECTED } from '../inspected';
import { MatrixTab } from '../matrix/matrix-tab';
import { watchForStaleDirectives } from '../page/stale-directives';
import { PanelState } from '../panel-state';
import { RoutesTab } from '../routes/routes-tab';
import { PresentUser } from '../user/present-user';
import { UserDetails } from '../user/user-details';
import { WhatIfTab } from '../what-if/what-if-tab';
import { MoreMenu } from './more-menu';

const TABS: readonly { id: Tab; label: string }[] = [
  { id: 'checks', label: 'Checks' },
  { id: 'routes', label: 'Routes' },
  { id: 'abilities', label: 'Abilities' },
  { id: 'what-if', label: 'What if' },
  { id: 'ask', label: 'Ask' },
  { id: 'matrix', label: 'Matrix' },
];

/** These run checks of their own, to which no simulation applies. */
const PROBING_TABS: readonly Tab[] = ['routes', 'ask', 'matrix'];

/** The header and the tabs. */
@Component({
  selector: 'adt-panel',
  imports: [
    AbilitiesTab,
    AskTab,
    ChecksTab,
    Icon,
    MatrixTab,
    MoreMenu,
    RoutesTab,
    UserDetails,
    WhatIfTab,
  ],
  templateUrl: './panel.html',
  styleUrl: './panel.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '(keydown.escape)': 'clearSearch($event)' },
})
export class Panel {
  readonly docked = input(false);

  protected readonly tabs = TABS;
  protected readonly inspector = inject(INSPECTED);
  protected readonly state = inject(PanelState);
  protected readonly user = inject(PresentUser);
  protected readonly showsUser = signal(false);
  protected readonly settings = this.inspector.settings;
  protected readonly tab = computed(() => this.settings.value().tab);
  protected readonly ignoresForces = computed(
    () => PROBING_TABS.includes(this.tab()) && this.inspector.simulation.state().forced.length > 0,
  );

  private readonly tabButtons = viewChildren<ElementRef<HTMLElement>>('tabButton');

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

  /** Escape empties a filled search box, and only the next one closes the panel. */
  protected clearSearch(event: Event): void {
    const box = event.target;
    if (box instanceof HTMLInputElement && box.type === 'search' && box.value) {
      event.stopPropagation();
      box.value = '';
      box.dispatchEvent(new Event('input'));
    }
  }

  #position(): number {
    return TABS.findIndex(({ id }) => id === this.tab());
  }
}
