import type { DirectiveRecord } from '../../recording/source-registry';
import type { AnchorIndex } from './anchor-index';
import type { AvoidText } from './avoid-text';
import { type Box, hasArea, intersect, measure } from './box';
import { findGaps } from './find-gaps';
import { PageView } from './page-view';
import { MARK_SIZE, placeOfGap } from './place-of-gap';

/** One place on the page where content is hidden, or a control is locked. */
export interface Mark {
  readonly box: Box;
  readonly hidden: readonly DirectiveRecord[];
  readonly label: string;
  readonly isLock?: true;
}

const NAMED_IN_LABEL = 3;
const DIGIT_WIDTH = 8;

export function findMarks(anchors: AnchorIndex, document: Document, avoidText: AvoidText): Mark[] {
  anchors.update();
  const view = new PageView(document);
  const places: { first: Node; last: Node; box: Box; hidden: DirectiveRecord[] }[] = [];
  const locks: Mark[] = [];
  const markIfLocked = (element: Element): void => {
    const record = anchors.lockedAt(element);
    const box = record && placeOfLock(element, view, avoidText);
    if (box) {
      locks.push({ box, hidden: [record], label: `Locked: ${nameOf(record)}`, isLock: true });
    }
  };
  for (const gap of findGaps(
    document.body,
    view.window,
    (anchor) => anchors.hiddenAt(anchor),
    markIfLocked,
  )) {
    const box = placeOfGap(gap.first, gap.last, view);
    if (!box) {
      continue;
    }
    const shared = places.findLast((place) => coincide(place.box, box));
    if (shared) {
      gap.hidden.forEach((record) => shared.hidden.push(record));
    } else if (!view.isCovered(gap.first, ...centreOf(box))) {
      places.push({ ...gap, box });
    }
  }
  const gaps = places.map(({ first, last, box, hidden }): Mark => {
    const width = (String(hidden.length).length + 1) * DIGIT_WIDTH;
    const wide = (width > MARK_SIZE && placeOfGap(first, last, view, width)) || box;
    return {
      box: avoidText(wide, first, last, view.areaFor(first)!),
      hidden,
      label: labelOf(hidden),
    };
  });
  return [...gaps, ...locks];
}

/** On the control's upper corner. */
function placeOfLock(element: Element, view: PageView, avoidText: AvoidText): Box | undefined {
  const [own, area] = [measure(element), view.areaFor(element)];
  const seen = own && area && intersect(own, area);
  if (!seen || !hasArea(seen) || view.isCovered(element, ...centreOf(seen))) {
    return undefined;
  }
  const right = Math.min(seen.right + MARK_SIZE / 2, area.right);
  const top = Math.max(seen.top - MARK_SIZE / 2, area.top);
  const box = { left: right - MARK_SIZE, top, right, bottom: top + MARK_SIZE };
  return avoidText(box, element, element, area);
}

/** Marks on neighbouring lines of text may touch, but not hide each other's count. */
function coincide(a: Box, b: Box): boolean {
  const shared = intersect(a, b);
  return hasArea(shared) && shared.bottom - shared.top > MARK_SIZE / 3;
}

function centreOf({ left, top, right, bottom }: Box): [x: number, y: number] {
  return [(left + right) / 2, (top + bottom) / 2];
}

function nameOf({ question }: DirectiveRecord): string {
  return question ? `${question.action} ${question.target}` : 'a link to no page';
}

function labelOf(hidden: readonly DirectiveRecord[]): string {
  const names = hidden.slice(0, NAMED_IN_LABEL).map(nameOf).join(', ');
  const more = hidden.length - NAMED_IN_LABEL;
  return hidden.length === 1
    ? `Hidden: ${names}`
    : `${hidden.length} hidden: ${names}${more > 0 ? ` and ${more} more` : ''}`;
}
