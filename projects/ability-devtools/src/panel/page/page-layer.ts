import {
  ChangeDetectionStrategy,
  Component,
  computed,
  DestroyRef,
  DOCUMENT,
  inject,
  signal,
} from '@angular/core';
import type { ɵDirectiveSource } from 'ng-ability';
import { INSPECTED } from '../inspected';
import { PanelState } from '../panel-state';
import { type Box, boxOf, MARK_SIZE, placeOf } from './page-boxes';

interface Mark {
  readonly source: WeakRef<ɵDirectiveSource>;
  readonly box: Box;
  readonly label: string;
}

/** Draws outlines and marks above the page, so that its layout never moves. */
@Component({
  selector: 'adt-page-layer',
  templateUrl: './page-layer.html',
  styleUrl: './page-layer.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PageLayer {
  readonly #inspector = inject(INSPECTED);
  readonly #state = inject(PanelState);
  readonly #window = inject(DOCUMENT).defaultView!;
  /** Changes whenever the page may have moved. */
  readonly #layout = signal(0);
  readonly #showMarks = computed(() => this.#inspector.settings.value().marks);

  protected readonly outlines = computed(() => {
    const key = this.#state.outlinedKey();
    if (key === null) {
      return [];
    }
    this.#layout();
    const directives = this.#inspector.directives.onPage((record) => record.rowKeys.includes(key));
    return [...directives].map(([source]) => boxOf(source)).filter((box) => this.#isInView(box));
  });

  protected readonly marks = computed(() => {
    const marks: Mark[] = [];
    if (!this.#showMarks()) {
      return marks;
    }
    this.#layout();
    for (const [source, record] of this.#inspector.directives.onPage()) {
      let box = source.hiding() ? placeOf(source) : undefined;
      if (this.#isInView(box)) {
        // Neighbours that are both hidden share a place, so the later one steps aside.
        while (marks.some((mark) => overlaps(mark.box, box!))) {
          box = { ...box, left: box.left + MARK_SIZE + 2 };
        }
        marks.push({
          source: record.source,
          box,
          label: `Hidden: ${record.question?.action} ${record.question?.target}`,
        });
      }
    }
    return marks;
  });

  constructor() {
    const moved = (): void => this.#layout.update((count) => count + 1);
    const listening = new AbortController();
    for (const type of ['scroll', 'resize', 'transitionend', 'animationend']) {
      this.#window.addEventListener(type, moved, {
        capture: true,
        passive: true,
        signal: listening.signal,
      });
    }
    this.#inspector.renderListeners.add(moved);
    inject(DestroyRef).onDestroy(() => {
      listening.abort();
      this.#inspector.renderListeners.delete(moved);
    });
  }

  protected open(mark: Mark): void {
    const source = mark.source.deref();
    if (source) {
      this.#state.reveal(source);
    }
  }

  #isInView(box: Box | undefined): box is Box {
    return !!box && box.top + box.height > 0 && box.top < this.#window.innerHeight;
  }
}

function overlaps(a: Box, b: Box): boolean {
  return Math.abs(a.left - b.left) < MARK_SIZE && Math.abs(a.top - b.top) < MARK_SIZE / 2;
}
