import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  computed,
  DOCUMENT,
  effect,
  type ElementRef,
  inject,
  Injector,
  input,
  viewChild,
  ViewEncapsulation,
} from '@angular/core';
import { Icon } from '../icon/icon';
import { INSPECTED } from '../inspected';
import { PageLayer } from '../page/page-layer';
import { Panel } from '../panel/panel';
import { ResizeHandle } from './resize-handle';
import { isShortcut } from './shortcut';

/** The corner button and the docked panel, or the embedded one. Its shadow root fences in the styles. */
@Component({
  selector: 'ability-devtools-shell',
  imports: [Icon, PageLayer, Panel, ResizeHandle],
  templateUrl: './shell.html',
  styleUrls: ['./theme.css', './shell.css'],
  encapsulation: ViewEncapsulation.ShadowDom,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '[class.embedded]': 'embedded()', '(document:keydown)': 'onDocumentKey($event)' },
})
export class Shell {
  readonly embedded = input(false);

  protected readonly inspector = inject(INSPECTED);
  protected readonly settings = this.inspector.settings.value;
  protected readonly simulation = this.inspector.simulation.summary;
  protected readonly isOpen = computed(() => this.settings().open);
  protected readonly size = computed(
    () => this.settings()[this.settings().dock === 'bottom' ? 'height' : 'width'],
  );

  private readonly panel = viewChild(Panel);
  private readonly button = viewChild<ElementRef<HTMLElement>>('button');

  constructor() {
    const document = inject(DOCUMENT);
    const injector = inject(Injector);
    let wasOpen = this.isOpen();
    let opener: Element | null = null;

    // Focus follows a toggle, but a panel that reopens after a reload leaves it with the page.
    effect(() => {
      if (this.isOpen() === wasOpen || this.embedded()) {
        return;
      }
      wasOpen = !wasOpen;
      if (wasOpen) {
        opener = document.activeElement;
        afterNextRender(() => this.panel()?.focus(), { injector });
      } else {
        const isInPage = opener?.isConnected && opener !== document.body && !opener.shadowRoot;
        (isInPage ? (opener as HTMLElement) : this.button()?.nativeElement)?.focus();
        opener = null;
      }
    });
  }

  protected resize(size: number): void {
    this.inspector.settings.update(
      this.settings().dock === 'bottom' ? { height: size } : { width: size },
    );
  }

  protected onDocumentKey(event: KeyboardEvent): void {
    const { shortcut } = this.inspector.options;
    if (!this.embedded() && shortcut && isShortcut(event, shortcut)) {
      event.preventDefault();
      this.inspector.setOpen(!this.isOpen());
    }
  }

  protected onEscape(event: Event): void {
    // Or it would close the app's dialog as well.
    event.stopPropagation();
    this.inspector.setOpen(false);
  }
}
