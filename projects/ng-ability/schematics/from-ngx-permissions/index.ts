import type { DirEntry, Rule, Tree } from '@angular-devkit/schematics';
import { readWorkspace } from '@schematics/angular/utility';
import { posix } from 'node:path';
import { addInspector } from '../edit/add-inspector';
import { findProject, isApplication } from '../find-project';
import { ORIGINAL, rewriteImports } from './rewrite-imports';

const SKIPPED = /^(\..*|node_modules)$/;
const OUTPUT = /^\/(dist|build|target|out|out-tsc|coverage)$/;
const SOURCE = /\.[cm]?tsx?$/;
/** Where the package may still be named in a way that matters. */
const CONFIGURATION = /(?<!-lock)\.([cm]?[jt]sx?|json)$/;
const MENTION = /["'`]ngx-permissions["'`/@]/;

export function fromNgxPermissions(options: { readonly project?: string }): Rule {
  return async (tree, context) => {
    const mentioning = (): string[] =>
      filesIn(tree.root).filter(
        (path) => CONFIGURATION.test(path) && tree.read(path)!.includes(ORIGINAL),
      );
    const rewritten = mentioning().filter(
      (path) => SOURCE.test(path) && rewriteImports(tree, path),
    );
    const wasListed = removeDependency(tree);
    context.logger.info(
      rewritten.length || wasListed
        ? `The imports of ${rewritten.length} files now use the drop-in. Run your package manager's install to drop ${ORIGINAL}.`
        : `Nothing imports ${ORIGINAL}.`,
    );

    const left = [
      ...mentioning().flatMap((path) =>
        `${tree.read(path)}`
          .split('\n')
          .flatMap((line, at) => (MENTION.test(line) ? `${path.slice(1)}:${at + 1}` : [])),
      ),
      ...dependents(tree).map(
        (name) =>
          `${name}, a package that uses it, and that will not see the drop-in's permissions`,
      ),
    ];
    if (left.length) {
      context.logger.warn(
        [`These still name ${ORIGINAL}. Change them by hand:`, ...left].join('\n  '),
      );
    }

    const { projects } = await readWorkspace(tree);
    for (const [name, definition] of projects) {
      if (isApplication(definition) && (options.project ?? name) === name) {
        addInspector(tree, context, await findProject(tree, name));
      }
    }
  };
}

function filesIn(folder: DirEntry): string[] {
  return [
    ...folder.subfiles.map((name) => posix.join(folder.path, name)),
    ...folder.subdirs
      .filter((name) => !SKIPPED.test(name) && !OUTPUT.test(posix.join(folder.path, name)))
      .flatMap((name) => filesIn(folder.dir(name))),
  ];
}

type Manifest = Record<string, Record<string, string> | undefined>;

/** Keeps the manifest's layout. */
function removeDependency(tree: Tree): boolean {
  const text = tree.readText('/package.json');
  const manifest = tree.readJson('/package.json') as Manifest;
  const lists = [manifest['dependencies'], manifest['devDependencies']].filter(
    (it) => it?.[ORIGINAL],
  );
  if (lists.length) {
    lists.forEach((list) => delete list![ORIGINAL]);
    const written =
      JSON.stringify(manifest, null, /^[ \t]+/m.exec(text)?.[0]) + /\s*$/.exec(text)![0];
    tree.overwrite(
      '/package.json',
      text.includes('\r\n') ? written.replace(/\r?\n/g, '\r\n') : written,
    );
  }
  return lists.length > 0;
}

function dependents(tree: Tree): string[] {
  const { dependencies, devDependencies } = tree.readJson('/package.json') as Manifest;
  return Object.keys({ ...dependencies, ...devDependencies }).filter((name) => {
    const path = `/node_modules/${name}/package.json`;
    const other = tree.exists(path) ? (tree.readJson(path) as Manifest) : {};
    return other['dependencies']?.[ORIGINAL] ?? other['peerDependencies']?.[ORIGINAL];
  });
}
