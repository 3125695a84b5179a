import type * as ts from 'typescript';

/** Every node under `root` that passes a test, in source order. */
export function findNodes<T extends ts.Node>(
  root: ts.Node,
  test: (node: ts.Node) => node is T,
): T[] {
  const found: T[] = [];
  root.forEachChild(function visit(node: ts.Node): void {
    if (test(node)) found.push(node);
    node.forEachChild(visit);
  });
  return found;
}
