import { isInspectorElement } from '../own-elements';
import { type Box, hasArea, intersect } from './box';

/** An absolutely placed element of this size is a drawer or a backdrop, not a part of a control. */
const MIN_COVER_SIZE = 100;

/** What can be seen of the page at one moment. It remembers what it measures, so make one per look. */
export class PageView {
  readonly window: Box;
  readonly #clips = new Map<Element, Box>();

  constructor(private readonly document: Document) {
    const { innerWidth, innerHeight } = document.defaultView!;
    const right = document.documentElement.clientWidth || innerWidth;
    this.window = { left: 0, top: 0, right, bottom: innerHeight };
  }

  /** The nearest ancestor that has a box. */
  containerOf(node: Node): Element | null {
    let parent = parentOf(node);
    while (parent && getComputedStyle(parent).display === 'contents') {
      parent = parentOf(parent);
    }
    return parent;
  }

  /** The part of the window in which a node can show, unless it is collapsed or scrolled away. */
  areaFor(node: Node): Box | undefined {
    const container = this.containerOf(node);
    if (
      !container ||
      container.matches('details:not([open])') ||
      container.checkVisibility?.({ visibilityProperty: true, opacityProperty: true }) === false
    ) {
      return undefined;
    }
    const clip = this.#clipInside(container);
    return hasArea(clip) ? clip : undefined;
  }

  /** Whether a dialog, a drawer or a sticky header lies over a node at a point. */
  isCovered(node: Node, x: number, y: number): boolean {
    const ancestors = new Set<Element>();
    for (let it = parentOf(node); it; it = parentOf(it)) {
      ancestors.add(it);
    }
    const topmost = this.document.elementsFromPoint?.(x, y).find((it) => !isInspectorElement(it));
    for (let it = topmost ?? null; it && !ancestors.has(it); it = parentOf(it)) {
      const { position } = getComputedStyle(it);
      const isLarge = Math.min(it.clientWidth, it.clientHeight) >= MIN_COVER_SIZE;
      if (position === 'fixed' || position === 'sticky' || (position === 'absolute' && isLarge)) {
        // The neighbour that a mark leans on may be such an element itself.
        return it.parentNode !== node.parentNode;
      }
    }
    return false;
  }

  #clipInside(element: Element | null): Box {
    if (!element || element === this.document.documentElement) {
      return this.window;
    }
    let clip = this.#clips.get(element);
    if (!clip) {
      const { position, overflowX, overflowY } = getComputedStyle(element);
      clip = this.#clipInside(
        position === 'fixed'
          ? null
          : position === 'absolute' && element instanceof HTMLElement
            ? element.offsetParent
            : this.containerOf(element),
      );
      // The body's overflow is the window's.
      if (element !== this.document.body && (overflowX !== 'visible' || overflowY !== 'visible')) {
        clip = intersect(clip, element.getBoundingClientRect());
      }
      this.#clips.set(element, clip);
    }
    return clip;
  }
}

function parentOf(node: Node): Element | null {
  const parent = (node as Element).assignedSlot ?? node.parentNode;
  return parent instanceof ShadowRoot ? parent.host : parent instanceof Element ? parent : null;
}
