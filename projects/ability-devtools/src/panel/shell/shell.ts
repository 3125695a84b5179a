import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  computed,
  DOCUMENT,
  effect,
  ElementRef,
  inject,
  Injector,
  input,
  viewChild,
  ViewEncapsulation,
} from '@angular/core';
import { INSPECTED } from '../inspected';
import { PageLayer } from '../page/page-layer';
import { Panel } from '../panel/panel';
import { containEvents } from './contain-events';
import { keepFocus } from './keep-focus';
import { Launcher } from './launcher';
import { ResizeHandle } from './resize-handle';

/** The corner button and the docked panel, or the embedded one. Its shadow root fences in the styles. */
@Component({
  selector: 'ability-devtools-shell',
  imports: [Launcher, PageLayer, Panel, ResizeHandle],
  templateUrl: './shell.html',
  styleUrls: ['./theme.css', './shell.css'],
  encapsulation: ViewEncapsulation.ShadowDom,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '[class.embedded]': 'embedded()' },
})
export class Shell {
  readonly embedded = input(false);

  protected readonly inspector = inject(INSPECTED);
  protected readonly settings = this.inspector.settings.value;
  protected readonly isOpen = computed(() => this.settings().open);
  protected readonly size = computed(
    () => this.settings()[this.settings().dock === 'bottom' ? 'height' : 'width'],
  );

  private readonly panel = viewChild(Panel);
  private readonly launcher = viewChild(Launcher);

  constructor() {
    const document = inject(DOCUMENT);
    const injector = inject(Injector);
    const host: HTMLElement = inject(ElementRef).nativeElement;
    containEvents(host.shadowRoot!);
    keepFocus(host.shadowRoot!);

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
        // A panel that is closed from elsewhere has no focus to give back.
        const hasFocus = [host, document.body].includes(document.activeElement as HTMLElement);
        const isInPage = opener?.isConnected && opener !== document.body && !opener.shadowRoot;
        if (hasFocus) {
          (isInPage ? (opener as HTMLElement) : this.launcher())?.focus();
        }
        opener = null;
      }
    });
  }

  protected resize(size: number): void {
    this.inspector.settings.update(
      this.settings().dock === 'bottom' ? { height: size } : { width: size },
    );
  }
}
