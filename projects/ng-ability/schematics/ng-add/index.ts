import { type Rule, schematic } from '@angular-devkit/schematics';
import { addInspector } from '../edit/add-inspector';
import { addProvider } from '../edit/add-provider';
import { findCalls } from '../find-calls';
import { findApplication } from '../find-project';
import { DROP_IN, ORIGINAL } from '../from-ngx-permissions/rewrite-imports';
import { importsModule } from '../imports-module';
import { unusedAuthorization } from './unused-authorization';

const SET_UPS = ['provideAuthorization', 'provideAbilities', 'withAbilities'];

export interface NgAddOptions {
  readonly project?: string;
  readonly checks?: string;
  readonly signIn?: string;
  readonly fromNgxPermissions?: boolean;
}

/** Finds out what the app has. The schematics that it goes on to ask the questions that apply. */
export function ngAdd({ project: name, checks, signIn, fromNgxPermissions }: NgAddOptions): Rule {
  return async (tree, context) => {
    const project = await findApplication(tree, name);
    const given = (options: object): object =>
      Object.fromEntries(
        Object.entries({ project: project.name, ...options }).filter(([, it]) => it !== undefined),
      );

    if (importsModule(tree, project, ORIGINAL)) {
      return schematic('offer-move', given({ move: fromNgxPermissions }));
    }
    const unused = unusedAuthorization(tree, project);
    if (unused) {
      addProvider(tree, context, project, unused);
      return addInspector(tree, context, project);
    }
    if (
      importsModule(tree, project, DROP_IN) ||
      SET_UPS.some((it) => findCalls(tree, project, it).length)
    ) {
      context.logger.info('Abilities are registered already.');
      if (signIn) {
        context.logger.warn('--sign-in changed nothing, because the app has a set-up already.');
      }
      return addInspector(tree, context, project);
    }
    return schematic('set-up', given({ checks, signIn }));
  };
}
