import type { SchematicContext, Tree } from '@angular-devkit/schematics';
import { findCalls } from '../find-calls';
import type { Project } from '../find-project';
import { isInstalled } from '../is-installed';
import { addOrExplain } from './add-or-explain';

/** Adds the inspector if it is installed, and otherwise says how to get it. */
export function addInspector(tree: Tree, context: SchematicContext, project: Project): void {
  if (findCalls(tree, project, 'provideAbilityDevtools').length) return;
  if (['ability-devtools', '@angular/cdk'].every((name) => isInstalled(tree, name))) {
    addOrExplain(tree, context, project, {
      list: 'providers',
      code: 'provideAbilityDevtools()',
      imports: () => ({ 'ability-devtools': ['provideAbilityDevtools'] }),
    });
  } else {
    context.logger.info(
      'For the inspector, install @angular/cdk and the ability-devtools tarball that "npm run pack" ' +
        'writes in the ng-ability repository. Then run "ng add ng-ability" again.',
    );
  }
}
