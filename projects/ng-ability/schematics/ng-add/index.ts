import { type Rule, schematic } from '@angular-devkit/schematics';
import { addInspector } from '../edit/add-inspector';
import { findCalls } from '../find-calls';
import { findApplication } from '../find-project';
import { DROP_IN, ORIGINAL } from '../from-ngx-permissions/rewrite-imports';
import { sourceFiles } from '../source-files';

export interface NgAddOptions {
  readonly project?: string;
  readonly checks?: string;
  readonly fromNgxPermissions?: boolean;
}

/** Finds out what the app has. The schematics that it goes on to ask the questions that apply. */
export function ngAdd({ project: name, checks, fromNgxPermissions }: NgAddOptions): Rule {
  return async (tree, context) => {
    const project = await findApplication(tree, name);
    const imports = (module: string): boolean =>
      ["'", '"'].some((quote) => sourceFiles(tree, project, `from ${quote}${module}`).length);
    const given = (options: object): object =>
      Object.fromEntries(
        Object.entries({ project: project.name, ...options }).filter(([, it]) => it !== undefined),
      );

    if (imports(ORIGINAL)) {
      return schematic('offer-move', given({ move: fromNgxPermissions }));
    }
    if (
      imports(DROP_IN) ||
      ['provideAbilities', 'withAbilities'].some((it) => findCalls(tree, project, it).length)
    ) {
      context.logger.info('Abilities are registered already.');
      return addInspector(tree, context, project);
    }
    return schematic('set-up', given({ checks }));
  };
}
