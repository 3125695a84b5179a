import { dirname, join, normalize, type Path } from '@angular-devkit/core';
import type { Tree } from '@angular-devkit/schematics';
import { findCalls } from '../find-calls';
import type { Project } from '../find-project';

/** The folder that `ng add` made, or else the one that holds the most abilities. */
export function abilitiesFolder(tree: Tree, project: Project): Path {
  const starter = join(project.folder, 'abilities');
  if (tree.getDir(starter).subfiles.length) return starter;

  const counts = new Map<Path, number>();
  for (const call of findCalls(tree, project, 'AbilityFor')) {
    const folder = dirname(normalize(call.getSourceFile().fileName));
    counts.set(folder, (counts.get(folder) ?? 0) + 1);
  }
  return [...counts].sort(([, a], [, b]) => b - a)[0]?.[0] ?? project.folder;
}
