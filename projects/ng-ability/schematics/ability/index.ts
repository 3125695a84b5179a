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
import { findCalls } from '../find-calls';
import { findProject } from '../find-project';
import { abilitiesFolder } from './abilities-folder';
import { fileWithKey } from './file-with-key';
import { registerAbility } from './register-ability';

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
    const project = await findProject(tree, options.project);
    const key = strings.classify(name);
    const file = strings.dasherize(name);
    const className = key + (options.global ? 'Gate' : 'Ability');

    const taken = !options.global && fileWithKey(tree, project, key);
    if (taken) {
      throw new SchematicsException(
        `The key '${key}' is declared already, in ${taken.slice(1)}. Add your rules there, or choose another name.`,
      );
    }

    const base = options.path
      ? normalize(`/${options.path}`)
      : options.name.includes('/')
        ? project.folder
        : abilitiesFolder(tree, project);
    const folder = dirname(join(base, options.name));

    const place = findCalls(tree, project, 'provideAuthorization').length
      ? 'the abilities of provideAuthorization()'
      : 'provideAbilities()';
    if (options.global) {
      // Not registered: until it has rules, it would lock every user out of the whole app.
      context.logger.info(
        `${className} blocks every check until you write its rules. Then list it in ${place}.`,
      );
    } else {
      const edited = registerAbility(tree, project, className, join(folder, `${file}.ability`));
      context.logger.info(
        `${className} denies everything until you write its rules. ` +
          (edited
            ? `It is registered in ${edited.slice(1)}.`
            : `It is not registered yet: import it, and list it in ${place}.`),
      );
    }
    return mergeWith(
      apply(url(options.global ? './gate-files' : './ability-files'), [
        filter((path) => !(options.skipTests && basename(path).includes('.spec.'))),
        applyTemplates({ file, key, className }),
        move(folder),
      ]),
    );
  };
}
