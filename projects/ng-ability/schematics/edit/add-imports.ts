import type { Tree } from '@angular-devkit/schematics';
import * as ts from 'typescript';
import { parse } from '../source-files';

/** By module, the names to import from it. */
export type Imports = Readonly<Record<string, readonly string[]>>;

export function importLine(module: string, names: readonly string[], quote = "'"): string {
  return `import { ${names.join(', ')} } from ${quote}${module}${quote};`;
}

/** Adds names to the file's import of their module, or a line after its last import of that kind. */
export function addImports(tree: Tree, path: string, imports: Imports): void {
  for (const [module, wanted] of Object.entries(imports)) {
    const file = parse(tree, path);
    const declarations = file.statements.filter(ts.isImportDeclaration);
    const moduleOf = (it: ts.ImportDeclaration): string =>
      (it.moduleSpecifier as ts.StringLiteral).text;
    const present = declarations
      .filter((it) => moduleOf(it) === module && !it.importClause?.isTypeOnly)
      .flatMap(({ importClause }) => {
        const bindings = importClause?.namedBindings;
        return bindings && ts.isNamedImports(bindings) ? [...bindings.elements] : [];
      });
    const names = wanted.filter((name) => !present.some((it) => it.name.text === nameIn(name)));
    if (!names.length) continue;

    const newline = file.text.includes('\r\n') ? '\r\n' : '\n';
    const update = tree.beginUpdate(path);
    const last = present.at(-1);
    if (last) {
      const gap = /\r?\n[ \t]*$/.exec(file.text.slice(last.pos, last.getStart()))?.[0] ?? ' ';
      update.insertRight(last.end, names.map((name) => `,${gap}${name}`).join(''));
    } else {
      const isLocal = (name: string): boolean => name.startsWith('.');
      const after =
        declarations.filter((it) => isLocal(moduleOf(it)) === isLocal(module)).at(-1) ??
        declarations.at(-1);
      const line = importLine(module, names, declarations[0]?.moduleSpecifier.getText()[0]);
      update.insertRight(after?.end ?? 0, after ? newline + line : line + newline);
    }
    tree.commitUpdate(update);
  }
}

/** The names among these that the file already uses for something else. */
export function takenNames(file: ts.SourceFile, imports: Imports): string[] {
  const taken = file.statements.flatMap((statement) => {
    if (ts.isImportDeclaration(statement)) {
      const module = (statement.moduleSpecifier as ts.StringLiteral).text;
      const { name, namedBindings } = statement.importClause ?? {};
      const named = namedBindings && ts.isNamedImports(namedBindings) ? namedBindings.elements : [];
      return [name, ...named.map((it) => it.name)]
        .flatMap((it) => it?.text ?? [])
        .filter((it) => !imports[module]?.map(nameIn).includes(it));
    }
    return (statement as { name?: ts.Identifier }).name?.text ?? [];
  });
  return Object.values(imports)
    .flat()
    .map(nameIn)
    .filter((name) => taken.includes(name));
}

function nameIn(specifier: string): string {
  return specifier.replace(/^type /, '');
}
