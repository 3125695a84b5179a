import type { Tree } from '@angular-devkit/schematics';
import * as ts from 'typescript';
import { findCalls } from '../find-calls';
import { findNodes } from '../find-nodes';
import type { Project } from '../find-project';
import { sourceFiles } from '../source-files';

/** The file that has an ability for a key, or declares its actions. */
export function fileWithKey(tree: Tree, project: Project, key: string): string | undefined {
  const matchers = findCalls(tree, project, 'AbilityFor')
    .flatMap((call) => [...call.arguments])
    .filter(ts.isStringLiteralLike);
  const declared = sourceFiles(tree, project, 'AbilityActions')
    .flatMap((file) => findNodes(file, ts.isInterfaceDeclaration))
    .filter(({ name }) => name.text === 'AbilityActions')
    .flatMap(({ members }) => members.flatMap(({ name }) => name ?? []))
    .filter((name) => ts.isIdentifier(name) || ts.isStringLiteral(name));
  return [...matchers, ...declared].find(({ text }) => text === key)?.getSourceFile().fileName;
}
