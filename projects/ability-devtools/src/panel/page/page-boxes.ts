import type { ɵDirectiveSource } from 'ng-ability';

export interface Box {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

export const MARK_SIZE = 24;

/** Where a directive's content is, or where it would be. */
export function boxOf(source: ɵDirectiveSource): Box | undefined {
  const boxes = source.shown().flatMap((node) => measure(node) ?? []);
  if (!boxes.length) {
    return placeOf(source);
  }
  const left = Math.min(...boxes.map((box) => box.left));
  const top = Math.min(...boxes.map((box) => box.top));
  return {
    left,
    top,
    width: Math.max(...boxes.map((box) => box.right)) - left,
    height: Math.max(...boxes.map((box) => box.bottom)) - top,
  };
}

/** A small square for content that is not there. An anchor comment has no box, so a neighbour's is used. */
export function placeOf({ node }: ɵDirectiveSource): Box | undefined {
  const square = (left: number, { top, height }: DOMRect): Box => ({
    left,
    top: top + Math.min(height - MARK_SIZE, MARK_SIZE) / 2,
    width: MARK_SIZE,
    height: MARK_SIZE,
  });
  const before = nearest(node, 'previousSibling');
  if (before) {
    return square(before.right + 2, before);
  }
  const after = nearest(node, 'nextSibling');
  if (after) {
    return square(after.left - MARK_SIZE - 2, after);
  }
  const parent = node.parentElement?.getClientRects()[0];
  return parent && square(parent.left, parent);
}

function nearest(node: Node, direction: 'previousSibling' | 'nextSibling'): DOMRect | undefined {
  for (let sibling = node[direction]; sibling; sibling = sibling[direction]) {
    const box = measure(sibling);
    if (box) {
      return box;
    }
  }
  return undefined;
}

function measure(node: Node): DOMRect | undefined {
  let box: DOMRect | undefined;
  if (node instanceof Element) {
    box = node.getBoundingClientRect();
  } else if (node instanceof Text) {
    const range = new Range();
    range.selectNode(node);
    box = range.getBoundingClientRect();
  }
  return box?.width ? box : undefined;
}
