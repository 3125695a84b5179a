import type { Tree } from '@angular-devkit/schematics';
import * as ts from 'typescript';
import { addImports } from '../edit/add-imports';
import { addToList } from '../edit/add-to-list';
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

  addToList(tree, list, className);
  addImports(tree, file.fileName, { [importPath(file.fileName, modulePath)]: [className] });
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
