import { join, type Path } from '@angular-devkit/core';
import type { Tree } from '@angular-devkit/schematics';
import * as ts from 'typescript';
import type { Project } from './find-project';

/** The project's parsed sources that hold `word`. Specs and stories are no part of the app. */
export function sourceFiles(tree: Tree, { folder }: Project, word: string): ts.SourceFile[] {
  const files: ts.SourceFile[] = [];
  tree.getDir(join(folder, '..')).visit((path: Path) => {
    if (!/(?<!\.spec|\.stories)\.ts$/.test(path) || path.includes('/node_modules/')) return;
    if (tree.readText(path).includes(word)) {
      files.push(parse(tree, path));
    }
  });
  return files;
}

export function parse(tree: Tree, path: string): ts.SourceFile {
  return ts.createSourceFile(path, tree.readText(path), ts.ScriptTarget.Latest, true);
}
