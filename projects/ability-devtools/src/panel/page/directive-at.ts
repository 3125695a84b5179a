import type { ɵSourceDetails } from 'ng-ability';
import type { SourceRegistry } from '../../recording/source-registry';
import { type Box, measure } from './box';
import type { PageView } from './page-view';

const DISABLED = ':disabled, [aria-disabled="true"]';

/** The directive with the smallest content at a point, one that denies first. A disabled control takes no events, so it measures. */
export function directiveAt(
  directives: SourceRegistry,
  view: PageView,
  x: number,
  y: number,
): ɵSourceDetails<'directive'> | undefined {
  const hasPoint = (box: Box | undefined): box is Box => contains(box, x, y);
  const hits = [...directives.onPage()].flatMap(([source]) =>
    source.shown().flatMap((node) => {
      const box = measure(node);
      return hasPoint(box) && hasPoint(view.areaFor(node)) && !view.isCovered(node, x, y)
        ? {
            source,
            isAllowed: source.current().allowed,
            size: (box.right - box.left) * (box.bottom - box.top),
          }
        : [];
    }),
  );
  return hits.sort((a, b) => Number(a.isAllowed) - Number(b.isAllowed) || a.size - b.size)[0]
    ?.source;
}

/** Whether a directive shows a disabled control at a point. */
export function isDisabledAt(source: ɵSourceDetails<'directive'>, x: number, y: number): boolean {
  return source
    .shown()
    .flatMap((node) => (node instanceof Element ? [node, ...node.querySelectorAll(DISABLED)] : []))
    .some((element) => element.matches(DISABLED) && contains(measure(element), x, y));
}

function contains(box: Box | undefined, x: number, y: number): boolean {
  return !!box && x >= box.left && x <= box.right && y >= box.top && y <= box.bottom;
}
