import { type Box, measure } from './box';
import type { PageView } from './page-view';

export const MARK_SIZE = 16;

/** Bounds the search for a neighbour among siblings that take up no room. */
const MAX_STEPS = 16;

/** Where content would be. The mark stands to the left of it (-1) or to the right (1). */
interface Spot {
  readonly x: number;
  readonly y: number;
  readonly side: -1 | 1;
}

/** A box for content that is not there, between two siblings, if that place can be seen. */
export function placeOfGap(
  first: Node,
  last: Node,
  view: PageView,
  width = MARK_SIZE,
): Box | undefined {
  const area = view.areaFor(first);
  const spot = area && spotOf(first, last, view.containerOf(first)!);
  if (!spot || !isNear(spot, area)) {
    return undefined;
  }
  const left = fit(spot.x + spot.side * (width / 2 + 2), width, area.left, area.right);
  const top = fit(spot.y, MARK_SIZE, area.top, area.bottom);
  return { left, top, right: left + width, bottom: top + MARK_SIZE };
}

/** An anchor comment has no box, so a neighbour's is used, or else the container's. */
function spotOf(first: Node, last: Node, container: Element): Spot | undefined {
  const style = getComputedStyle(container);
  const forward = style.direction === 'rtl' ? -1 : 1;
  const back = forward === 1 ? -1 : 1;
  const start = (box: Box): number => (forward === 1 ? box.left : box.right);
  const end = (box: Box): number => (forward === 1 ? box.right : box.left);
  const firstLine = (box: Box): number => box.top + Math.min((box.bottom - box.top) / 2, 24);

  const before = nearest(first, 'previousSibling');
  const neighbour = before ?? nearest(last, 'nextSibling');
  if (!neighbour) {
    const box = container.getClientRects()[0];
    if (box && !box.height) {
      // Its start is where the text of the next block begins.
      return { x: end(box), y: box.top, side: back };
    }
    return box && { x: start(box), y: firstLine(box), side: forward };
  }
  const [node, box] = neighbour;
  if (!flowsInRow(node, box, container, style)) {
    return { x: end(box), y: before ? box.bottom : box.top, side: back };
  }
  return before
    ? { x: end(box), y: firstLine(box), side: forward }
    : { x: start(box), y: firstLine(box), side: back };
}

function flowsInRow(node: Node, box: Box, container: Element, style: CSSStyleDeclaration): boolean {
  if (style.display.includes('flex')) {
    return style.flexDirection.startsWith('row');
  }
  if (style.display.includes('grid')) {
    return box.right - box.left <= container.clientWidth / 2;
  }
  return !(node instanceof Element) || /^inline|table-cell/.test(getComputedStyle(node).display);
}

function nearest(
  from: Node,
  direction: 'previousSibling' | 'nextSibling',
): [Node, Box] | undefined {
  let steps = 0;
  for (let node = from[direction]; node && steps < MAX_STEPS; node = node[direction]) {
    const box = measure(node);
    if (box) {
      return [node, box];
    }
    steps++;
  }
  return undefined;
}

/** A place on the very edge counts, give or take rounding. */
function isNear({ x, y }: Spot, area: Box): boolean {
  return x >= area.left - 1 && x <= area.right + 1 && y >= area.top - 1 && y <= area.bottom + 1;
}

/** The start of a span around a centre, moved to lie between two bounds. */
function fit(centre: number, size: number, min: number, max: number): number {
  return Math.max(min, Math.min(centre - size / 2, max - size));
}
