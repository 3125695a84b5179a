import type { Tree } from '@angular-devkit/schematics';
import * as ts from 'typescript';
import type { ExportedProvider } from '../edit/add-provider';
import { findCalls } from '../find-calls';
import { findNodes } from '../find-nodes';
import type { Project } from '../find-project';
import { sourceFiles } from '../source-files';

/**
 * The app's only `provideAuthorization()`, if it is exported and nothing uses it. That is so after
 * a run that could not edit the providers, and after a wiring was copied from the manual.
 */
export function unusedAuthorization(tree: Tree, project: Project): ExportedProvider | undefined {
  const calls = findCalls(tree, project, 'provideAuthorization');
  const declaration = calls.length === 1 ? calls[0].parent : undefined;
  if (!declaration || !ts.isVariableDeclaration(declaration)) return undefined;
  if (!(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Export)) return undefined;

  const name = declaration.name.getText();
  const mentions = sourceFiles(tree, project, name)
    .flatMap((file) => findNodes(file, ts.isIdentifier))
    .filter(({ text }) => text === name);
  return mentions.length === 1 ? { name, file: declaration.getSourceFile().fileName } : undefined;
}
