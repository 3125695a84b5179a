import {
  apply,
  applyTemplates,
  filter,
  mergeWith,
  move,
  type Rule,
  type SchematicContext,
  type Tree,
  url,
} from '@angular-devkit/schematics';
import { addInspector } from '../edit/add-inspector';
import { addOrExplain } from '../edit/add-or-explain';
import { hasRootModule, type RootEntry } from '../edit/app-root';
import { findApplication, type Project } from '../find-project';
import { importPath } from '../import-path';
import { sourceFiles } from '../source-files';

export interface SetUpOptions {
  readonly project?: string;
  readonly checks?: 'names' | 'records' | 'both';
}

interface Needs {
  readonly names: boolean;
  readonly records: boolean;
}

export function setUp({ project: name, checks }: SetUpOptions): Rule {
  return async (tree, context) => {
    const project = await findApplication(tree, name);
    const needs = { names: checks !== 'records', records: checks !== 'names' };
    addOrExplain(tree, context, project, registration(project, needs));
    if (hasRootModule(tree, project)) {
      importDirectives(tree, context, project, needs);
    }
    addInspector(tree, context, project);

    context.logger.info(
      'Next, give withUser() the user of your auth service, in place of abilities/current-user.ts. ' +
        (needs.names
          ? `Check a name with *hasPermission="'admin'" or permissionGuard('admin'). `
          : '') +
        (needs.records ? 'Write your rules about records in abilities/article.ability.ts.' : ''),
    );
    return mergeWith(
      apply(url('./files'), [
        filter((path) => needs.records || !path.includes('.ability.')),
        applyTemplates({ names: needs.names }),
        move(project.folder),
        filter((path) => !tree.exists(path)),
      ]),
    );
  };
}

function registration({ folder }: Project, { names, records }: Needs): RootEntry {
  const abilities = [
    names && 'permissionAbility({ names: (user: User) => user.permissions })',
    records && 'ArticleAbility',
  ].filter(Boolean);
  return {
    list: 'providers',
    code: `provideAbilities(\n  [${abilities.join(', ')}],\n  withUser(() => inject(CurrentUser).user),\n)`,
    imports: (file) => ({
      '@angular/core': ['inject'],
      'ng-ability': ['provideAbilities', 'withUser'],
      ...(names && { 'ng-ability/permissions': ['permissionAbility'] }),
      ...(records && {
        [importPath(file, `${folder}/abilities/article.ability`)]: ['ArticleAbility'],
      }),
      [importPath(file, `${folder}/abilities/current-user`)]: names
        ? ['CurrentUser', 'type User']
        : ['CurrentUser'],
    }),
  };
}

function importDirectives(
  tree: Tree,
  context: SchematicContext,
  project: Project,
  { names, records }: Needs,
): void {
  // The directive would take over an input or a directive of the app's by that name.
  const isTaken = names && sourceFiles(tree, project, 'hasPermission').length > 0;
  if (isTaken) {
    context.logger.info(
      'The app has a hasPermission of its own. Import HasPermissionDirective and HasPermissionPipe where you need them.',
    );
  }
  const wanted = [
    ...(names && !isTaken ? ['HasPermissionDirective', 'HasPermissionPipe'] : []).map((it) => [
      it,
      'ng-ability/permissions',
    ]),
    ...(records ? [['NgAbilityModule', 'ng-ability']] : []),
  ].filter(([name]) => !sourceFiles(tree, project, name).length);
  const added = wanted.filter(([name, module]) =>
    addOrExplain(tree, context, project, {
      list: 'imports',
      code: name,
      imports: () => ({ [module]: [name] }),
    }),
  );
  if (added.length) {
    context.logger.info(
      `The root module now imports ${added.map(([name]) => name).join(', ')}. ` +
        'Do the same in each other module whose templates make checks.',
    );
  }
}
