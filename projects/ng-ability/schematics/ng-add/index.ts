import { dirname, join, normalize, type Path, relative } from '@angular-devkit/core';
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
import { addRootProvider } from '@schematics/angular/utility';
import { findProject, isApplication, type Project } from '../find-project';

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
      return code`${external('provideAbilities', 'ng-ability')}(${context}, [${first}])`;
    }),
    (tree) => {
      const edited = fileCalling(tree, project, 'provideAbilities')!;
      const path = relative(dirname(edited), project.folder);
      const prefix = path.startsWith('.') ? `${path}/` : `./${path && `${path}/`}`;
      tree.overwrite(edited, tree.readText(edited).replaceAll(placeholder(''), prefix));
    },
  ]);
}

/** A source file of the project that calls a function. */
function fileCalling(tree: Tree, { folder }: Project, name: string): Path | undefined {
  const call = new RegExp(`^(?!\\s*(//|/?\\*)).*\\b${name}\\(`, 'm');
  let found: Path | undefined;
  tree.getDir(join(folder, '..')).visit((path) => {
    if (
      /(?<!\.spec)\.ts$/.test(path) &&
      !path.includes('/node_modules/') &&
      call.test(tree.readText(path))
    ) {
      found ??= normalize(path);
    }
  });
  return found;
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
