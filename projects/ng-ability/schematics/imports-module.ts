import type { Tree } from '@angular-devkit/schematics';
import type { Project } from './find-project';
import { sourceFiles } from './source-files';

/** Whether the project imports from a module whose name starts with `module`. */
export function importsModule(tree: Tree, project: Project, module: string): boolean {
  return ["'", '"'].some((quote) => sourceFiles(tree, project, `from ${quote}${module}`).length);
}
