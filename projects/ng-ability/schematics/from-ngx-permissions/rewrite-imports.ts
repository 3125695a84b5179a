import type { Tree } from '@angular-devkit/schematics';
import * as ts from 'typescript';
import { findNodes } from '../find-nodes';
import { parse } from '../source-files';

export const ORIGINAL = 'ngx-permissions';
export const DROP_IN = 'ng-ability/ngx-permissions';

/** Its helpers, which only a deep import reaches, have no counterpart. */
const MODULE = /^ngx-permissions(\/(?!lib\/utils|package\.json).*)?$/;
const LOADERS = /^(import|require|(jest|vi)\.\w+)$/;

/** Points a file's imports at the drop-in, and returns whether it had any. */
export function rewriteImports(tree: Tree, path: string): boolean {
  const specifiers = findNodes(parse(tree, path), ts.isStringLiteralLike).filter(
    (it) => MODULE.test(it.text) && namesModule(it),
  );
  if (specifiers.length) {
    const update = tree.beginUpdate(path);
    specifiers.forEach((it) =>
      update.remove(it.getStart() + 1, it.getWidth() - 2).insertLeft(it.getStart() + 1, DROP_IN),
    );
    tree.commitUpdate(update);
  }
  return specifiers.length > 0;
}

function namesModule({ parent }: ts.Node): boolean {
  return (
    ts.isImportDeclaration(parent) ||
    ts.isExportDeclaration(parent) ||
    ts.isModuleDeclaration(parent) ||
    ts.isExternalModuleReference(parent) ||
    ts.isImportTypeNode(parent.parent) ||
    (ts.isCallExpression(parent) && LOADERS.test(parent.expression.getText()))
  );
}
