import { CdkMenu, CdkMenuItem } from '@angular/cdk/menu';
import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  DOCUMENT,
  ElementRef,
  inject,
  input,
  signal,
  untracked,
  viewChild,
} from '@angular/core';
import type { Corner, Dock } from '../../storage/settings';
import { Icon } from '../icon/icon';
import { INSPECTED } from '../inspected';
import { readLog } from '../log/read-log';
import { PanelState } from '../panel-state';

const CLOCKWISE: Record<Corner, Corner> = {
  'bottom-right': 'bottom-left',
  'bottom-left': 'top-left',
  'top-left': 'top-right',
  'top-right': 'bottom-right',
};

/** What is rarely needed. It opens in place, since an overlay would be outside the shadow root's styles. */
@Component({
  selector: 'adt-more-menu',
  imports: [CdkMenu, CdkMenuItem, Icon],
  templateUrl: './more-menu.html',
  styleUrl: './more-menu.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '(focusout)': 'closeIfLeft($event)', '(keydown.escape)': 'closeOnEscape($event)' },
})
export class MoreMenu {
  readonly docked = input(false);

  protected readonly inspector = inject(INSPECTED);
  protected readonly state = inject(PanelState);
  protected readonly settings = this.inspector.settings;
  protected readonly log = this.inspector.log;
  protected readonly docks: readonly Dock[] = ['left', 'bottom', 'right'];
  protected readonly isOpen = signal(false);

  private readonly menu = viewChild(CdkMenu);
  private readonly button = viewChild.required<ElementRef<HTMLElement>>('button');
  readonly #host: HTMLElement = inject(ElementRef).nativeElement;
  readonly #document = inject(DOCUMENT);

  constructor() {
    afterRenderEffect(() => {
      const menu = this.menu();
      untracked(() => menu?.focusFirstItem());
    });
  }

  protected closeOnEscape(event: Event): void {
    if (this.isOpen()) {
      // Or the panel would close too.
      event.stopPropagation();
      this.close();
    }
  }

  protected close(): void {
    this.button().nativeElement.focus();
    this.isOpen.set(false);
  }

  protected closeIfLeft({ relatedTarget }: FocusEvent): void {
    if (this.isOpen() && !this.#host.contains(relatedTarget as Node | null)) {
      this.isOpen.set(false);
    }
  }

  protected async open(input: HTMLInputElement): Promise<void> {
    const file = input.files?.[0];
    if (file) {
      try {
        this.state.show(await readLog(file));
        this.state.problem.set('');
      } catch (error) {
        this.state.problem.set(`${file.name} cannot be opened. ${(error as Error).message}`);
      }
      this.settings.update({ tab: 'checks' });
      // Or choosing the same file again would be no change.
      input.value = '';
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
}
