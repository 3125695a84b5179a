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
import { deciderLabel, isPlainPermission, reasonOf } from '../decider-label';
import { PanelState } from '../panel-state';
import { isGroup, type Line } from './fold-checks';
import { flagsOf } from './listed-check';
import { timeOfDay } from './time-of-day';

/** Below this width a row takes two lines. */
const NARROW = 900;

/** The virtual list of checks. One stop for Tab; arrows move the selection, and Enter unfolds a group. */
@Component({
  selector: 'adt-check-list',
  imports: [ScrollingModule],
  templateUrl: './check-list.html',
  styleUrl: './check-list.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '[class.narrow]': 'isNarrow()' },
})
export class CheckList {
  readonly lines = input.required<readonly Line[]>();

  protected readonly state = inject(PanelState);
  protected readonly decider = deciderLabel;
  protected readonly reasonOf = reasonOf;
  protected readonly isPlainPermission = isPlainPermission;
  protected readonly flagsOf = flagsOf;
  protected readonly isGroup = isGroup;
  protected readonly timeOfDay = timeOfDay;
  protected readonly isNarrow = signal(false);
  protected readonly rowHeight = computed(() => (this.isNarrow() ? 46 : 28));
  protected readonly position = computed(() => {
    const key = this.state.selectedKey();
    return this.lines().findIndex((row) => row.key === key);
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
    let shown: string | undefined;
    afterRenderEffect(() => {
      // The details narrow the list, which may change the height of its rows.
      const selection = `${this.rowHeight()} ${this.state.selectedKey()}`;
      if (this.position() >= 0 && selection !== shown) {
        shown = selection;
        // The viewport sizes its content a frame after it is created.
        requestAnimationFrame(() => !destroyRef.destroyed && this.#scrollToSelection());
      }
    });
  }

  /** A permission's name says enough by itself. */
  protected subjectText(subject: string): string {
    return subject === "'permission'" ? '' : subject;
  }

  protected trackLine(_index: number, line: Line): string {
    return line.key;
  }

  protected choose(line: Line): void {
    this.state.selectedKey.set(line.key);
    if (isGroup(line)) {
      const unfolded = new Set(this.state.unfolded());
      this.state.unfolded.set(unfolded.delete(line.key) ? unfolded : unfolded.add(line.key));
    }
  }

  protected move(event: KeyboardEvent): void {
    const here = this.position();
    const last = this.lines().length - 1;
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
      const { key } = this.lines()[Math.max(0, Math.min(target, last))];
      this.state.selectedKey.set(key);
      this.state.outlinedKey.set(key);
    } else if (here >= 0 && (event.key === 'Enter' || event.key === ' ')) {
      event.preventDefault();
      this.choose(this.lines()[here]);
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
