/** A rectangle in the window. */
export interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export function hasArea(box: Box): boolean {
  return box.right > box.left && box.bottom > box.top;
}

export function intersect(a: Box, b: Box): Box {
  return {
    left: Math.max(a.left, b.left),
    top: Math.max(a.top, b.top),
    right: Math.min(a.right, b.right),
    bottom: Math.min(a.bottom, b.bottom),
  };
}

export function unite(a: Box, b: Box): Box {
  return {
    left: Math.min(a.left, b.left),
    top: Math.min(a.top, b.top),
    right: Math.max(a.right, b.right),
    bottom: Math.max(a.bottom, b.bottom),
  };
}

/** The box of an element or a text, if it takes up any room. */
export function measure(node: Node): Box | undefined {
  let box: Box | undefined;
  if (node instanceof Element) {
    box = node.getBoundingClientRect();
  } else if (node instanceof Text) {
    const range = new Range();
    range.selectNode(node);
    // jsdom's ranges cannot be measured.
    box = range.getBoundingClientRect?.();
  }
  return box && hasArea(box) ? box : undefined;
}
