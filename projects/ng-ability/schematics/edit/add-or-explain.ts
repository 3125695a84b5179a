import type { SchematicContext, Tree } from '@angular-devkit/schematics';
import { importLine } from './add-imports';
import { addToRoot, type RootEntry } from './app-root';
import type { Project } from '../find-project';

/** Adds an entry to the app's root, or prints the lines to add by hand. Returns whether it added it. */
export function addOrExplain(
  tree: Tree,
  { logger }: SchematicContext,
  project: Project,
  entry: RootEntry,
): boolean {
  if (addToRoot(tree, project, entry)) return true;
  const imports = Object.entries(entry.imports(`${project.folder}/app.config.ts`));
  logger.warn(
    [
      `The app's root ${entry.list} could not be edited. Add these lines yourself:`,
      '',
      ...imports.map(([module, names]) => importLine(module, names)),
      '',
      `${entry.code},`,
      '',
    ].join('\n'),
  );
  return false;
}
