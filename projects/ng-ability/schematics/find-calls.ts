import type { Tree } from '@angular-devkit/schematics';
import * as ts from 'typescript';
import { findNodes } from './find-nodes';
import type { Project } from './find-project';
import { sourceFiles } from './source-files';

/** The project's calls of a function, a method or a decorator. */
export function findCalls(tree: Tree, project: Project, name: string): ts.CallExpression[] {
  return sourceFiles(tree, project, name)
    .flatMap((file) => findNodes(file, ts.isCallExpression))
    .filter(({ expression }) => {
      const callee = ts.isPropertyAccessExpression(expression) ? expression.name : expression;
      return ts.isIdentifier(callee) && callee.text === name;
    });
}
