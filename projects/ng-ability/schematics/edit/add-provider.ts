import type { SchematicContext, Tree } from '@angular-devkit/schematics';
import type { Project } from '../find-project';
import { importPath } from '../import-path';
import { addOrExplain } from './add-or-explain';

/** A constant that one of the app's files exports. */
export interface ExportedProvider {
  readonly name: string;
  readonly file: string;
}

/** Adds a constant to the app's root providers, or prints the lines to add by hand. */
export function addProvider(
  tree: Tree,
  context: SchematicContext,
  project: Project,
  { name, file }: ExportedProvider,
): void {
  addOrExplain(tree, context, project, {
    list: 'providers',
    code: name,
    imports: (root) => ({ [importPath(root, file.replace(/\.ts$/, ''))]: [name] }),
  });
}
