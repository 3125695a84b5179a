import { join, type Path } from '@angular-devkit/core';
import type { Tree } from '@angular-devkit/schematics';
import * as ts from 'typescript';
import type { Project } from './find-project';

/** The project's parsed sources that hold `word`. Specs and stories are no part of the app. */
export function sourceFiles(tree: Tree, { folder }: Project, word: string): ts.SourceFile[] {
  const files: ts.SourceFile[] = [];
  tree.getDir(join(folder, '..')).visit((path: Path) => {
    if (!/(?<!\.spec|\.stories)\.ts$/.test(path) || path.includes('/node_modules/')) return;
    const text = tree.readText(path);
    if (text.includes(word)) {
      files.push(ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true));
    }
  });
  return files;
}
