import { type Box, hasArea } from './box';

/** Hidden things with nothing between them. */
export interface Gap<T> {
  readonly first: Node;
  last: Node;
  readonly hidden: T[];
}

/** A long list is judged by the two ends of each stretch of this many elements. */
const STRETCH = 32;

/**
 * Groups the anchor comments of hidden content into gaps, in document order. It measures no
 * anchor, and leaves out the stretches of long lists that are outside the window.
 *
 * @param passed - Is called with each element that it does not leave out.
 */
export function findGaps<T>(
  root: Element,
  window: Box,
  hiddenAt: (anchor: Node) => T | undefined,
  passed: (element: Element) => void,
): Gap<T>[] {
  const gaps: Gap<T>[] = [];

  function extend(gap: Gap<T> | undefined, anchor: Node): Gap<T> | undefined {
    const hidden = hiddenAt(anchor);
    if (hidden === undefined) {
      return gap;
    }
    if (!gap) {
      gaps.push((gap = { first: anchor, last: anchor, hidden: [] }));
    }
    gap.hidden.push(hidden);
    gap.last = anchor;
    return gap;
  }

  function extendByAllIn(gap: Gap<T> | undefined, node: Node): Gap<T> | undefined {
    if (node.nodeType === Node.COMMENT_NODE) {
      return extend(gap, node);
    }
    for (let child = node.firstChild; child; child = child.nextSibling) {
      gap = extendByAllIn(gap, child);
    }
    return gap;
  }

  function visit(parent: Element | ShadowRoot): void {
    const elements = parent.childElementCount > STRETCH ? parent.children : undefined;
    let index = 0;
    let gap: Gap<T> | undefined;
    for (let node: Node | null = parent.firstChild; node; node = node.nextSibling) {
      if (node.nodeType === Node.COMMENT_NODE) {
        gap = extend(gap, node);
      } else if (node instanceof Element) {
        const end: Element | undefined =
          index % STRETCH ? undefined : elements?.[index + STRETCH - 1];
        const kind = end && judgeStretch(node, end, window);
        if (kind === 'empty') {
          for (let it: Node = node; it !== end!.nextSibling; it = it.nextSibling!) {
            gap = extendByAllIn(gap, it);
          }
        } else {
          gap = undefined;
        }
        if (kind) {
          node = end as Node;
          index += STRETCH;
        } else {
          index++;
          passed(node);
          visit(node);
          if (node.shadowRoot && node.localName !== 'ability-devtools-shell') {
            visit(node.shadowRoot);
          }
        }
      } else if (node.nodeValue?.trim()) {
        gap = undefined;
      }
    }
  }

  visit(root);
  return gaps;
}

function judgeStretch(start: Element, end: Element, window: Box): 'outside' | 'empty' | undefined {
  const [a, b] = [start.getClientRects()[0], end.getClientRects()[0]];
  if (!a || !b) {
    return undefined;
  }
  if (
    Math.max(a.bottom, b.bottom) < window.top ||
    Math.min(a.top, b.top) > window.bottom ||
    (a.top === b.top &&
      (Math.max(a.right, b.right) < window.left || Math.min(a.left, b.left) > window.right))
  ) {
    return 'outside';
  }
  // Wrappers whose whole content is hidden have all shrunk to one spot.
  return !hasArea(a) && !hasArea(b) && a.top === b.top && a.left === b.left ? 'empty' : undefined;
}
