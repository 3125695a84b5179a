import { join } from '@angular-devkit/core';
import {
  apply,
  applyTemplates,
  filter,
  mergeWith,
  move,
  type Rule,
  type Tree,
  url,
} from '@angular-devkit/schematics';
import { readFileSync } from 'node:fs';
import { posix, resolve } from 'node:path';
import type { Project } from '../find-project';
import type { Needs } from './needs';
import type { SignInLibrary } from './sign-in-libraries';

/** A path for the set-up that neither replaces a file of the app's nor hides a folder's index. */
export function authorizationFile(tree: Tree, { folder }: Project): string {
  for (let count = 1; ; count++) {
    const module = join(folder, count === 1 ? 'authorization' : `authorization-${count}`);
    if (!tree.exists(`${module}.ts`) && !tree.exists(`${module}/index.ts`)) return `${module}.ts`;
  }
}

/** Writes the set-up to `file`, and the example ability. It keeps the files that are there already. */
export function writeFiles(
  { folder }: Project,
  file: string,
  { names, records }: Needs,
  library: SignInLibrary | undefined,
): Rule {
  return (tree) => {
    if (library) {
      tree.create(file, readFileSync(resolve(__dirname, `../sign-in/${library.id}.ts.template`)));
    }
    return mergeWith(
      apply(url('./files'), [
        filter((path) => (path.includes('.ability.') ? records : !library)),
        applyTemplates({
          file: posix.basename(file, '.ts'),
          names,
          standIn: !library,
          userId: library?.userId ?? 'id',
        }),
        move(folder),
        filter((path) => !tree.exists(path)),
      ]),
    );
  };
}
