import { chain, type Rule } from '@angular-devkit/schematics';
import { registerAbility } from '../ability/register-ability';
import { addInspector } from '../edit/add-inspector';
import { addProvider } from '../edit/add-provider';
import { hasRootModule } from '../edit/app-root';
import { findApplication } from '../find-project';
import { chooseSignIn } from './choose-sign-in';
import { importDirectives } from './import-directives';
import type { Needs } from './needs';
import type { SignInLibrary } from './sign-in-libraries';
import { warnOfPrerequisites } from './warn-of-prerequisites';
import { authorizationFile, writeFiles } from './write-files';

export interface SetUpOptions {
  readonly project?: string;
  readonly checks?: 'names' | 'records' | 'both';
  readonly signIn?: string;
}

export function setUp({ project: name, checks, signIn }: SetUpOptions): Rule {
  return async (tree, context) => {
    const project = await findApplication(tree, name);
    const needs = { names: checks !== 'records', records: checks !== 'names' };
    const library = chooseSignIn(tree, context, project, signIn);
    const file = authorizationFile(tree, project);

    addProvider(tree, context, project, { name: 'authorization', file });
    if (hasRootModule(tree, project)) {
      importDirectives(tree, context, project, needs);
    }
    addInspector(tree, context, project);
    context.logger.info(nextSteps(file, needs, library));
    if (library) {
      warnOfPrerequisites(tree, context, project, library);
    }

    return chain([
      writeFiles(project, file, needs, library),
      (written) => {
        if (needs.records) {
          const example = `${project.folder}/abilities/article.ability`;
          registerAbility(written, project, 'ArticleAbility', example);
        }
      },
    ]);
  };
}

function nextSteps(file: string, needs: Needs, library: SignInLibrary | undefined): string {
  return [
    library
      ? `${file.slice(1)} takes the user from ${library.package}. A comment there marks where your roles go.`
      : `Next, give ${file.slice(1)} the user of your auth service, in place of abilities/current-user.ts.`,
    needs.names && `Check a name with *hasPermission="'admin'" or permissionGuard('admin').`,
    needs.records && 'Write your rules about records in abilities/article.ability.ts.',
  ]
    .filter(Boolean)
    .join(' ');
}
