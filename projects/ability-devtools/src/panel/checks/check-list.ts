import { CdkVirtualScrollViewport, ScrollingModule } from '@angular/cdk/scrolling';
import {
  afterNextRender,
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  DestroyRef,
  ElementRef,
  inject,
  input,
  signal,
  viewChild,
} from '@angular/core';
import { deciderLabel } from '../decider-label';
import { PanelState } from '../panel-state';
import { flagsOf, type ListedCheck } from './listed-check';

/** Below this width a row takes two lines. */
const NARROW = 700;

/** The virtual list of checks. One stop for Tab; arrows move the selection. */
@Component({
  selector: 'adt-check-list',
  imports: [ScrollingModule],
  templateUrl: './check-list.html',
  styleUrl: './check-list.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '[class.narrow]': 'isNarrow()' },
})
export class CheckList {
  readonly rows = input.required<readonly ListedCheck[]>();

  protected readonly state = inject(PanelState);
  protected readonly decider = deciderLabel;
  protected readonly flagsOf = flagsOf;
  protected readonly isNarrow = signal(false);
  protected readonly rowHeight = computed(() => (this.isNarrow() ? 46 : 28));
  protected readonly position = computed(() => {
    const key = this.state.selectedKey();
    return this.rows().findIndex((row) => row.key === key);
  });

  private readonly viewport = viewChild.required(CdkVirtualScrollViewport);

  constructor() {
    const host: HTMLElement = inject(ElementRef).nativeElement;
    const destroyRef = inject(DestroyRef);
    destroyRef.onDestroy(() => this.state.outlinedKey.set(null));

    afterNextRender(() => {
      // Absent in jsdom, where an app's own tests may load the panel.
      if (typeof ResizeObserver !== 'undefined') {
        const observer = new ResizeObserver(() => {
          this.isNarrow.set(host.clientWidth < NARROW);
          this.viewport().checkViewportSize();
        });
        observer.observe(host);
        destroyRef.onDestroy(() => observer.disconnect());
      }
    });

    // Only a new selection scrolls. New rows must not pull the list away from the reader.
    let shownKey: string | null = null;
    afterRenderEffect(() => {
      if (this.position() >= 0 && this.state.selectedKey() !== shownKey) {
        shownKey = this.state.selectedKey();
        // The viewport sizes its content a frame after it is created.
        requestAnimationFrame(() => !destroyRef.destroyed && this.#scrollToSelection());
      }
    });
  }

  protected trackRow(_index: number, row: ListedCheck): number {
    return row.id;
  }

  protected move(event: KeyboardEvent): void {
    const here = this.position();
    const last = this.rows().length - 1;
    const target = {
      ArrowDown: here + 1,
      ArrowUp: here - 1,
      PageDown: here + 10,
      PageUp: here - 10,
      Home: 0,
      End: last,
    }[event.key];
    if (target !== undefined) {
      event.preventDefault();
      const { key } = this.rows()[Math.max(0, Math.min(target, last))];
      this.state.selectedKey.set(key);
      this.state.outlinedKey.set(key);
    }
  }

  #scrollToSelection(): void {
    const element = this.viewport().elementRef.nativeElement;
    const top = this.position() * this.rowHeight();
    element.scrollTop = Math.min(
      top,
      Math.max(element.scrollTop, top + this.rowHeight() - element.clientHeight),
    );
  }
}
