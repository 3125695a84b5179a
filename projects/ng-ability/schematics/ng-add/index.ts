import {
  apply,
  applyTemplates,
  chain,
  filter,
  mergeWith,
  move,
  type Rule,
  SchematicsException,
  type Tree,
  url,
} from '@angular-devkit/schematics';
import { addRootImport, addRootProvider } from '@schematics/angular/utility';
import { findCalls } from '../find-calls';
import { findProject, isApplication, type Project } from '../find-project';
import { importPath } from '../import-path';
import { sourceFiles } from '../source-files';

const CONTEXT_FILE = 'abilities/current-user';
const ABILITY_FILE = 'abilities/article.ability';

export function ngAdd(options: { readonly project?: string }): Rule {
  return async (tree, { logger }) => {
    const project = await findProject(tree, options.project);
    if (!isApplication(project.definition)) {
      throw new SchematicsException(
        `${project.name} is a library. Choose an application with --project.`,
      );
    }
    const rules: Rule[] = [];

    if (
      fileCalling(tree, project, 'provideAbilities') ||
      fileCalling(tree, project, 'withAbilities')
    ) {
      logger.info('Abilities are registered already.');
    } else {
      rules.push(writeStarterFiles(tree, project), registerAbilities(project));
      logger.info(
        `Next, set the user in ${CONTEXT_FILE}.ts, and write your rules in ${ABILITY_FILE}.ts.`,
      );
    }

    if (
      fileCalling(tree, project, 'bootstrapModule') &&
      !sourceFiles(tree, project, 'NgAbilityModule').length
    ) {
      rules.push(
        addRootImport(
          project.name,
          ({ code, external }) => code`${external('NgAbilityModule', 'ng-ability')}`,
        ),
      );
      logger.info(
        'The root module now imports NgAbilityModule, for *canAct, *cannotAct and the can pipe. ' +
          'Import it in each other module whose templates use them.',
      );
    }

    if (!fileCalling(tree, project, 'provideAbilityDevtools')) {
      const missing = ['ability-devtools', '@angular/cdk'].filter(
        (name) => !isInstalled(tree, name),
      );
      if (missing.length) {
        logger.info(
          'For the inspector, install @angular/cdk and the ability-devtools tarball that "npm run pack" ' +
            'writes in the ng-ability repository. Then run "ng add ng-ability" again.',
        );
      } else {
        rules.push(
          addRootProvider(
            project.name,
            ({ code, external }) =>
              code`${external('provideAbilityDevtools', 'ability-devtools')}()`,
          ),
        );
      }
    }
    return chain(rules);
  };
}

function writeStarterFiles(tree: Tree, { folder }: Project): Rule {
  return mergeWith(
    apply(url('./files'), [applyTemplates({}), move(folder), filter((path) => !tree.exists(path))]),
  );
}

/**
 * The utility picks the file to edit (an app config, main.ts or a module), so the starter files'
 * relative paths are known only afterwards. They go in under placeholders.
 */
function registerAbilities(project: Project): Rule {
  const placeholder = (file: string): string => `ng-ability-starter/${file}`;
  return chain([
    addRootProvider(project.name, ({ code, external }) => {
      const context = external('CurrentUser', placeholder(CONTEXT_FILE));
      const first = external('ArticleAbility', placeholder(ABILITY_FILE));
      const user = `${external('withUser', 'ng-ability')}(() => ${external('inject', '@angular/core')}(${context}).user)`;
      return code`${external('provideAbilities', 'ng-ability')}([${first}], ${user})`;
    }),
    (tree) => {
      const edited = fileCalling(tree, project, 'provideAbilities')!;
      const prefix = importPath(edited, `${project.folder}/abilities`);
      tree.overwrite(edited, tree.readText(edited).replaceAll(placeholder('abilities'), prefix));
    },
  ]);
}

/** A source file of the project that calls a function. */
function fileCalling(tree: Tree, project: Project, name: string): string | undefined {
  return findCalls(tree, project, name).at(0)?.getSourceFile().fileName;
}

function isInstalled(tree: Tree, name: string): boolean {
  const manifest = tree.readJson('/package.json') as Record<
    string,
    Record<string, string> | undefined
  >;
  return (
    !!(manifest['dependencies']?.[name] ?? manifest['devDependencies']?.[name]) ||
    tree.exists(`/node_modules/${name}/package.json`)
  );
}
