import { ChangeDetectionStrategy, Component, computed, DOCUMENT, inject } from '@angular/core';
import type { DirectiveRecord } from '../../recording/source-registry';
import { INSPECTED } from '../inspected';
import { isInspectorElement } from '../own-elements';
import { PanelState } from '../panel-state';
import { AnchorIndex } from './anchor-index';
import { createTextAvoider } from './avoid-text';
import { directiveAt, isDisabledAt } from './directive-at';
import { followPage } from './follow-page';
import { findMarks, type Mark } from './marks';
import { findOutlines } from './outlines';
import { PageView } from './page-view';

/**
 * Draws outlines and marks above the page, so that its layout never moves.
 *
 * A place has no mark while it is collapsed, scrolled out of view, or under a dialog or a sticky
 * header. Marks follow renders, scrolling and the end of animations; on a very large page they
 * follow less often. In a long list, the ends of each 32 elements decide whether those between are
 * in view, so a list whose visual order differs from the DOM's may miss marks.
 */
@Component({
  selector: 'adt-page-layer',
  templateUrl: './page-layer.html',
  styleUrl: './page-layer.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PageLayer {
  readonly #inspector = inject(INSPECTED);
  protected readonly state = inject(PanelState);
  readonly #document = inject(DOCUMENT);
  readonly #anchors = new AnchorIndex(this.#inspector.directives);
  readonly #avoidText = createTextAvoider();
  #opened: DirectiveRecord | undefined;

  protected readonly outlines = followPage(
    computed(() => {
      const key = this.state.outlinedKey();
      return key === null
        ? null
        : () => findOutlines(this.#inspector.directives, key, this.#document);
    }),
  );

  protected readonly marks = followPage(
    computed(() =>
      this.#inspector.settings.value().marks || this.state.isPicking()
        ? () => findMarks(this.#anchors, this.#document, this.#avoidText)
        : null,
    ),
  );

  protected pick({ clientX, clientY }: MouseEvent): void {
    const view = new PageView(this.#document);
    const source = directiveAt(this.#inspector.directives, view, clientX, clientY);
    this.state.isPicking.set(false);
    if (source) {
      this.state.reveal(source);
      this.state.isPickDisabled.set(isDisabledAt(source, clientX, clientY));
    }
  }

  /** The picker lies over the page, so only the window would scroll. */
  protected scroll(event: WheelEvent): void {
    const { clientX, clientY, deltaX, deltaY } = event;
    const box = this.#document
      .elementsFromPoint(clientX, clientY)
      .find(
        (it) =>
          !isInspectorElement(it) &&
          it !== this.#document.scrollingElement &&
          /auto|scroll/.test(getComputedStyle(it).overflow) &&
          (deltaY ? it.scrollHeight > it.clientHeight : it.scrollWidth > it.clientWidth),
      );
    if (box) {
      event.preventDefault();
      box.scrollBy(deltaX, deltaY);
    }
  }

  /** Each click on a mark opens the next of its rows. */
  protected open({ hidden }: Mark): void {
    this.#opened = hidden[(hidden.indexOf(this.#opened!) + 1) % hidden.length];
    const source = this.#opened.source.deref();
    if (source) {
      this.state.reveal(source);
    }
  }
}
