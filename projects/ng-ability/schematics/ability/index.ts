import { basename, dirname, join, normalize, strings } from '@angular-devkit/core';
import {
  apply,
  applyTemplates,
  filter,
  mergeWith,
  move,
  type Rule,
  SchematicsException,
  url,
} from '@angular-devkit/schematics';
import { findProject } from '../find-project';

export interface AbilityOptions {
  readonly name: string;
  readonly global?: boolean;
  readonly skipTests?: boolean;
  readonly path?: string;
  readonly project?: string;
}

export function ability(options: AbilityOptions): Rule {
  return async (tree, context) => {
    const name = options.name
      .split('/')
      .pop()!
      .replace(/(?<=\w)[-._ ]?(ability|gate)$/i, (suffix) =>
        // Only a separate word is a suffix: "availability" and "delegate" stay whole.
        /^[a-z]/.test(suffix) ? suffix : '',
      );
    if (!/^[a-z][\w-]*$/i.test(name)) {
      throw new SchematicsException(
        `"${options.name}" cannot name a class. Start with a letter, and use letters, digits and dashes.`,
      );
    }
    const base = options.path
      ? normalize(`/${options.path}`)
      : (await findProject(tree, options.project)).folder;
    const target = join(base, options.name);
    const key = strings.classify(name);
    const className = key + (options.global ? 'Gate' : 'Ability');

    context.logger.info(
      `${className} denies everything until you write its rules. It applies once it is listed in provideAbilities().`,
    );
    return mergeWith(
      apply(url(options.global ? './gate-files' : './ability-files'), [
        filter((path) => !(options.skipTests && basename(path).includes('.spec.'))),
        applyTemplates({ file: strings.dasherize(name), key, className }),
        move(dirname(target)),
      ]),
    );
  };
}
