import type { Tree } from '@angular-devkit/schematics';
import * as ts from 'typescript';

/** Prettier's width in a new Angular app. */
const WIDTH = 100;

/** Adds one line of code to the end of an array, laid out like its neighbours. */
export function addToList(tree: Tree, list: ts.ArrayLiteralExpression, code: string): void {
  const file = list.getSourceFile();
  const last = list.elements.at(-1);
  const end = list.end - 1;
  const isOneLine = !list.getText().includes('\n');
  const line = file.text.slice(lineStart(list), file.getLineEndOfPosition(list.end));

  if (isOneLine && line.length + code.length + 2 <= WIDTH) {
    return replace(tree, file, last?.end ?? end, last?.end ?? end, last ? `, ${code}` : code);
  }
  const outer = indentOf(list);
  const isBroken = !!last && lineStart(last) > lineStart(list);
  const inner = isBroken ? indentOf(last) : outer + stepOf(file);
  const entry = `\n${inner}${code}`;
  if (isBroken) {
    // After any comment on the last entry's line.
    const tail = file.text.slice(list.elements.end, end).trimEnd();
    const added = list.elements.hasTrailingComma ? `${tail}${entry},` : `,${tail}${entry}`;
    return replace(tree, file, list.elements.end, list.elements.end + tail.length, added);
  }
  const kept = list.elements.map((it) => `\n${inner}${it.getFullText().trim()},`).join('');
  const tail = file.text.slice(list.elements.end, end).trim();
  replace(
    tree,
    file,
    list.elements.pos,
    end,
    `${kept}${tail && `\n${inner}${tail}`}${entry},\n${outer}`,
  );
}

/** Gives an object a property with an empty array. */
export function addList(tree: Tree, object: ts.ObjectLiteralExpression, name: string): void {
  const [first] = object.properties;
  const inner = first ? indentOf(first) : indentOf(object) + stepOf(object.getSourceFile());
  const text = !first
    ? `\n${inner}${name}: [],\n${indentOf(object)}`
    : lineStart(first) > lineStart(object)
      ? `\n${inner}${name}: [],`
      : ` ${name}: [],`;
  replace(tree, object.getSourceFile(), object.properties.pos, object.properties.pos, text);
}

export function replace(
  tree: Tree,
  file: ts.SourceFile,
  from: number,
  to: number,
  text: string,
): void {
  const laidOut = file.text.includes('\r\n') ? text.replace(/\r?\n/g, '\r\n') : text;
  tree.commitUpdate(
    tree
      .beginUpdate(file.fileName)
      .remove(from, to - from)
      .insertRight(to, laidOut),
  );
}

function lineStart(node: ts.Node): number {
  return node.getSourceFile().text.lastIndexOf('\n', node.getStart()) + 1;
}

function indentOf(node: ts.Node): string {
  return /^[ \t]*/.exec(node.getSourceFile().text.slice(lineStart(node)))![0];
}

/** One level of the file's indentation. */
function stepOf(file: ts.SourceFile): string {
  return /^(\t| {2,4})(?=[^\s*])/m.exec(file.text)?.[1] ?? '  ';
}
