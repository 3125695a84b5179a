import { type Box, hasArea, intersect } from './box';

/** How many texts on each side of a gap are looked at. */
const NEIGHBOURS = 3;
const MAX_STEPS = 40;

/** The ways to move a box, in its own size, the nearest first. */
const MOVES = [-0.6, 0.6, -1.1, 1.1]
  .flatMap((y) => [0, -0.6, 0.6].map((x) => [x, y]))
  .concat([
    [-0.6, 0],
    [0.6, 0],
  ])
  .sort((a, b) => Math.hypot(...a) - Math.hypot(...b));

export type AvoidText = typeof avoidText;

/** Measuring text is most of the cost of a look, so a mark that has not moved keeps its place. */
export function createTextAvoider(): AvoidText {
  const known = new WeakMap<Node, { wanted: string; box: Box }>();
  return (box, first, last, area) => {
    const wanted = [box.left, box.top, box.right, area.top, area.bottom].join();
    if (known.get(first)?.wanted !== wanted) {
      known.set(first, { wanted, box: avoidText(box, first, last, area) });
    }
    return known.get(first)!.box;
  };
}

/** Moves a mark as little as it can, so that it covers no text or icon around two nodes. */
function avoidText(box: Box, first: Node, last: Node, area: Box): Box {
  const texts = [...textsFrom(first, 'previousNode'), ...textsFrom(last, 'nextNode')];
  const covered = (it: Box): number =>
    texts
      .map((text) => intersect(text, it))
      .filter(hasArea)
      .reduce((sum, part) => sum + sizeOf(part), 0);
  let best = box;
  for (const [x, y] of MOVES) {
    if (!covered(best)) {
      break;
    }
    const [dx, dy] = [x * (box.right - box.left), y * (box.bottom - box.top)];
    const moved = {
      left: box.left + dx,
      right: box.right + dx,
      top: box.top + dy,
      bottom: box.bottom + dy,
    };
    const isInside = sizeOf(intersect(moved, area)) > sizeOf(moved) - 1;
    best = isInside && covered(moved) < covered(best) ? moved : best;
  }
  return best;
}

function sizeOf({ left, top, right, bottom }: Box): number {
  return Math.max(0, right - left) * Math.max(0, bottom - top);
}

function textsFrom(start: Node, direction: 'previousNode' | 'nextNode'): Box[] {
  const walker = start.ownerDocument!.createTreeWalker(start.getRootNode());
  const range = new Range();
  const boxes: Box[] = [];
  walker.currentNode = start;
  for (
    let [steps, found] = [0, 0];
    steps < MAX_STEPS && found < NEIGHBOURS && walker[direction]();
    steps++
  ) {
    const node = walker.currentNode;
    if (node instanceof Text && node.data.trim()) {
      found++;
      range.selectNode(node);
      // jsdom's ranges cannot be measured.
      boxes.push(...(range.getClientRects?.() ?? []));
    } else if (node instanceof Element && node.matches('svg,img')) {
      boxes.push(node.getBoundingClientRect());
    }
  }
  return boxes;
}
