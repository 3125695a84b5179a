import type { SchematicContext, Tree } from '@angular-devkit/schematics';
import { addOrExplain } from '../edit/add-or-explain';
import type { Project } from '../find-project';
import { sourceFiles } from '../source-files';
import type { Needs } from './needs';

/** Imports the directives and pipes that the app needs into its root module. */
export function importDirectives(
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
