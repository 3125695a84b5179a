import type { ɵSourceDetails } from 'ng-ability';
import type { SourceRegistry } from '../../recording/source-registry';
import { type Box, hasArea, intersect, measure, unite } from './box';
import { PageView } from './page-view';
import { placeOfGap } from './place-of-gap';

/** Where the content of a row's directives is, or would be, as far as it can be seen. */
export function findOutlines(
  directives: SourceRegistry,
  rowKey: string,
  document: Document,
): Box[] {
  const view = new PageView(document);
  const boxes = new Map<string, Box>();
  for (const [source] of directives.onPage((record) => record.rowKeys.includes(rowKey))) {
    const box = outlineOf(source, view);
    if (box && hasArea(box)) {
      boxes.set([box.left, box.top, box.right, box.bottom].join(), box);
    }
  }
  return [...boxes.values()];
}

function outlineOf(source: ɵSourceDetails<'directive'>, view: PageView): Box | undefined {
  const boxes = source.shown().flatMap((node) => measure(node) ?? []);
  if (!boxes.length) {
    return placeOfGap(source.node, source.node, view);
  }
  const area = view.areaFor(source.node);
  return area && intersect(area, boxes.reduce(unite));
}
