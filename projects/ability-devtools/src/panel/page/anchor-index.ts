import type { ɵSourceDetails } from 'ng-ability';
import type { DirectiveRecord, SourceRegistry } from '../../recording/source-registry';

/** Finds directives by their anchor comments or hosts. Building it for each look would cost more than a render. */
export class AnchorIndex {
  readonly #indexed = new WeakSet<object>();
  readonly #byAnchor = new WeakMap<
    Node,
    { source: ɵSourceDetails<'directive'>; record: DirectiveRecord }
  >();

  constructor(private readonly directives: SourceRegistry) {}

  /** Takes in the directives that have appeared since the last call. */
  update(): void {
    for (const [source, record] of this.directives.onPage((it) => !this.#indexed.has(it))) {
      this.#indexed.add(record);
      // A `cannotAct` may share its anchor with the `canAct` that hides.
      if (source.name === 'canAct' || !this.#byAnchor.has(source.node)) {
        this.#byAnchor.set(source.node, { source, record });
      }
    }
  }

  lockedAt(element: Element): DirectiveRecord | undefined {
    const found = this.#byAnchor.get(element);
    return found && !found.source.current().allowed ? found.record : undefined;
  }

  hiddenAt(anchor: Node): DirectiveRecord | undefined {
    const found = this.#byAnchor.get(anchor);
    return found?.source.hiding() ? found.record : undefined;
  }
}
