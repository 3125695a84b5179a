import type { DirectiveRecord } from '../../recording/source-registry';
import type { AnchorIndex } from './anchor-index';
import { type Box, hasArea, intersect } from './box';
import { findGaps } from './find-gaps';
import { PageView } from './page-view';
import { MARK_SIZE, placeOfGap } from './place-of-gap';

/** One place on the page where content is hidden. */
export interface Mark {
  readonly box: Box;
  readonly hidden: readonly DirectiveRecord[];
  readonly label: string;
}

const NAMED_IN_LABEL = 3;
const DIGIT_WIDTH = 8;

export function findMarks(anchors: AnchorIndex, document: Document): Mark[] {
  anchors.update();
  const view = new PageView(document);
  const places: { first: Node; last: Node; box: Box; hidden: DirectiveRecord[] }[] = [];
  for (const gap of findGaps(document.body, view.window, (anchor) => anchors.hiddenAt(anchor))) {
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
  return places.map(({ first, last, box, hidden }) => {
    const width = (String(hidden.length).length + 1) * DIGIT_WIDTH;
    return {
      box: (width > MARK_SIZE && placeOfGap(first, last, view, width)) || box,
      hidden,
      label: labelOf(hidden),
    };
  });
}

/** Marks on neighbouring lines of text may touch, but not hide each other's count. */
function coincide(a: Box, b: Box): boolean {
  const shared = intersect(a, b);
  return hasArea(shared) && shared.bottom - shared.top > MARK_SIZE / 3;
}

function centreOf({ left, top, right, bottom }: Box): [x: number, y: number] {
  return [(left + right) / 2, (top + bottom) / 2];
}

function labelOf(hidden: readonly DirectiveRecord[]): string {
  const names = hidden
    .slice(0, NAMED_IN_LABEL)
    .map(({ question }) =>
      question ? `${question.action} ${question.target}` : 'a link to no page',
    )
    .join(', ');
  const more = hidden.length - NAMED_IN_LABEL;
  return hidden.length === 1
    ? `Hidden: ${names}`
    : `${hidden.length} hidden: ${names}${more > 0 ? ` and ${more} more` : ''}`;
}
