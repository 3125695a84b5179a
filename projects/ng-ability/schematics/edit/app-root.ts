import type { Tree } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import * as ts from 'typescript';
import { findCalls } from '../find-calls';
import { findNodes } from '../find-nodes';
import type { Project } from '../find-project';
import { sourceFiles } from '../source-files';
import { addImports, type Imports, takenNames } from './add-imports';
import { addList, addToList, replace } from './add-to-list';

/** Code for a list in the app's root configuration. */
export interface RootEntry {
  readonly list: 'providers' | 'imports';
  readonly code: string;
  /** @param file - The one that gets the code. */
  imports(file: string): Imports;
}

/** Adds an entry to the app's config or root module. It edits nothing where it would have to guess. */
export function addToRoot(tree: Tree, project: Project, entry: RootEntry): boolean {
  const call = bootstrapCall(tree, project);
  if (!call) return false;
  if (!isModuleCall(call) && call.arguments.length === 1) {
    const { end } = call.arguments[0];
    replace(tree, call.getSourceFile(), end, end, ', {}');
    return addToRoot(tree, project, entry);
  }

  const root = objectOf(tree, project, call.arguments[isModuleCall(call) ? 0 : 1]);
  if (!root) return false;
  const file = root.getSourceFile();
  const imports = entry.imports(file.fileName);
  if (takenNames(file, imports).length) return false;

  const property = root.properties.find(({ name }) => name?.getText() === entry.list);
  if (!property) {
    // A spread may bring a list of its own, which one more would replace.
    if (root.properties.some(ts.isSpreadAssignment)) return false;
    addList(tree, root, entry.list);
    return addToRoot(tree, project, entry);
  }
  if (!ts.isPropertyAssignment(property) || !ts.isArrayLiteralExpression(property.initializer)) {
    return false;
  }
  addToList(tree, property.initializer, entry.code);
  addImports(tree, file.fileName, imports);
  return true;
}

export function hasRootModule(tree: Tree, project: Project): boolean {
  const call = bootstrapCall(tree, project);
  return !!call && isModuleCall(call);
}

/** The browser's, wherever it is: `main.ts` may do no more than import it. */
function bootstrapCall(tree: Tree, project: Project): ts.CallExpression | undefined {
  const calls = ['bootstrapApplication', 'bootstrapModule']
    .flatMap((name) => findCalls(tree, project, name))
    .filter(
      (call) =>
        call.arguments.length && !/server/.test(posix.basename(call.getSourceFile().fileName)),
    );
  const main = project.definition.targets.get('build')?.options;
  const inMain = calls.filter((call) =>
    [main?.['browser'], main?.['main']].some(
      (it) => call.getSourceFile().fileName === posix.join('/', `${it}`),
    ),
  );
  return inMain.length === 1 ? inMain[0] : calls.length === 1 ? calls[0] : undefined;
}

function isModuleCall(call: ts.CallExpression): boolean {
  return call.expression.getText().endsWith('bootstrapModule');
}

/** Follows an expression to the object that configures the app. */
function objectOf(
  tree: Tree,
  project: Project,
  node: ts.Node | undefined,
  depth = 0,
): ts.ObjectLiteralExpression | undefined {
  const follow = (next: ts.Node | undefined): ts.ObjectLiteralExpression | undefined =>
    depth < 10 ? objectOf(tree, project, next, depth + 1) : undefined;
  if (!node) return undefined;
  if (ts.isObjectLiteralExpression(node)) {
    // { ...appConfig, providers: [x, ...appConfig.providers] } adds to what a server uses too.
    const base = node.properties.find(ts.isSpreadAssignment)?.expression;
    const providers = node.properties.find(({ name }) => name?.getText() === 'providers');
    const keepsBase =
      base && (!providers || providers.getText().includes(`${base.getText()}.providers`));
    return (keepsBase && follow(base)) || node;
  }
  if (ts.isSatisfiesExpression(node) || ts.isAsExpression(node)) return follow(node.expression);
  if (ts.isVariableDeclaration(node)) return follow(node.initializer);
  if (ts.isClassDeclaration(node)) return follow(ts.getDecorators(node)?.[0]?.expression);
  if (ts.isCallExpression(node)) {
    return /^(NgModule|mergeApplicationConfig)$/.test(node.expression.getText())
      ? follow(node.arguments[0])
      : undefined;
  }
  return ts.isIdentifier(node) ? follow(declarationOf(tree, project, node)) : undefined;
}

/** In its own file, or else in the one file that its import can mean, whatever path mapping it uses. */
function declarationOf(
  tree: Tree,
  project: Project,
  { text, parent }: ts.Identifier,
): ts.Node | undefined {
  const declaredIn = (file: ts.SourceFile): ts.Node[] =>
    findNodes(file, (it) => ts.isVariableDeclaration(it) || ts.isClassDeclaration(it)).filter(
      ({ name }) => name?.getText() === text,
    );
  const own = parent.getSourceFile();
  const specifier = findNodes(own, ts.isImportSpecifier).find(({ name }) => name.text === text);
  if (!specifier) return declaredIn(own)[0];

  const module = (specifier.parent.parent.parent.moduleSpecifier as ts.StringLiteral).text;
  const found = sourceFiles(tree, project, text)
    .filter(({ fileName }) => posix.basename(fileName, '.ts') === posix.basename(module))
    .filter(
      ({ fileName }) =>
        !module.startsWith('.') || fileName === posix.join(own.fileName, '..', `${module}.ts`),
    )
    .flatMap(declaredIn);
  return found.length === 1 && !specifier.propertyName ? found[0] : undefined;
}
