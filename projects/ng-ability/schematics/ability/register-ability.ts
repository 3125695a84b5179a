import type { Tree } from '@angular-devkit/schematics';
import * as ts from 'typescript';
import { addImports } from '../edit/add-imports';
import { addList, addToList } from '../edit/add-to-list';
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
  const places = placesForAbilities(tree, project);
  const [place] = places;
  if (places.length !== 1) return undefined;

  const file = place.getSourceFile();
  if (findNodes(file, ts.isIdentifier).some(({ text }) => text === className)) return undefined;

  // A spread may bring a list of its own, which one more would replace.
  if (ts.isObjectLiteralExpression(place) && !place.properties.some(ts.isSpreadAssignment)) {
    addList(tree, place, 'abilities');
    return registerAbility(tree, project, className, modulePath);
  }
  if (!ts.isArrayLiteralExpression(place)) return undefined;

  addToList(tree, place, className);
  addImports(tree, file.fileName, { [importPath(file.fileName, modulePath)]: [className] });
  return file.fileName;
}

/** Beside `provideAuthorization()`, which is the app's root, other lists belong to a part of the app. */
function placesForAbilities(tree: Tree, project: Project): ts.Node[] {
  const roots = findCalls(tree, project, 'provideAuthorization');
  return roots.length
    ? roots.map(abilitiesOption)
    : ['provideAbilities', 'withAbilities']
        .flatMap((name) => findCalls(tree, project, name))
        .flatMap((call) => listBesideUser(call) ?? []);
}

/** The value of the `abilities` option, or else the nearest node around where it would be. */
function abilitiesOption(call: ts.CallExpression): ts.Node {
  const options = call.arguments.at(0);
  if (!options || !ts.isObjectLiteralExpression(options)) return call;
  const option = options.properties.find(({ name }) =>
    /^['"]?abilities['"]?$/.test(name?.getText() ?? ''),
  );
  if (!option) return options;
  return ts.isPropertyAssignment(option) && ts.isArrayLiteralExpression(option.initializer)
    ? option.initializer
    : option;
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
