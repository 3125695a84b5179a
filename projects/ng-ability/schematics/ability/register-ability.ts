import type { Tree } from '@angular-devkit/schematics';
import * as ts from 'typescript';
import { findCalls } from '../find-calls';
import { findNodes } from '../find-nodes';
import type { Project } from '../find-project';
import { importPath } from '../import-path';

/**
 * Lists a class beside the app's user, and returns the file that it edited. It edits nothing
 * where it would have to guess.
 */
export function registerAbility(
  tree: Tree,
  project: Project,
  className: string,
  modulePath: string,
): string | undefined {
  const lists = ['provideAbilities', 'withAbilities']
    .flatMap((name) => findCalls(tree, project, name))
    .flatMap((call) => listBesideUser(call) ?? []);
  const [list] = lists;
  if (lists.length !== 1 || !ts.isArrayLiteralExpression(list)) return undefined;

  const file = list.getSourceFile();
  if (findNodes(file, ts.isIdentifier).some(({ text }) => text === className)) return undefined;

  const last = list.elements.at(-1);
  const gap = (last && /\r?\n[ \t]*$/.exec(file.text.slice(last.pos, last.getStart()))?.[0]) ?? ' ';
  const newline = file.text.includes('\r\n') ? '\r\n' : '\n';
  tree.commitUpdate(
    tree
      .beginUpdate(file.fileName)
      .insertRight(last?.end ?? list.elements.pos, last ? `,${gap}${className}` : className)
      .insertRight(
        file.statements.filter(ts.isImportDeclaration).at(-1)?.end ?? 0,
        `${newline}import { ${className} } from '${importPath(file.fileName, modulePath)}';`,
      ),
  );
  return file.fileName;
}

/** The abilities of a call that has `withUser()` after them, or a context class before them. */
function listBesideUser(call: ts.CallExpression): ts.Expression | undefined {
  const [first, second] = call.arguments;
  if (
    call.arguments.some((it) => ts.isCallExpression(it) && it.expression.getText() === 'withUser')
  ) {
    return first;
  }
  return second && !ts.isArrayLiteralExpression(first) && !ts.isCallExpression(second)
    ? second
    : undefined;
}
