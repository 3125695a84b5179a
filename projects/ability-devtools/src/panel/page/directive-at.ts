import type { ɵCheckSource } from 'ng-ability';
import type { SourceRegistry } from '../../recording/source-registry';
import { measure } from './box';

/** The directive with the smallest content at a point, one that denies first. A disabled control takes no events, so it measures. */
export function directiveAt(
  directives: SourceRegistry,
  x: number,
  y: number,
): ɵCheckSource<'directive'> | undefined {
  const hits = [...directives.onPage()].flatMap(([source]) =>
    source.shown().flatMap((node) => {
      const box = measure(node);
      return box && x >= box.left && x <= box.right && y >= box.top && y <= box.bottom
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
