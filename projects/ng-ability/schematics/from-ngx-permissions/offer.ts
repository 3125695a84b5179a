import { type Rule, schematic } from '@angular-devkit/schematics';

export function offerMove({ project, move }: { project: string; move: boolean }): Rule {
  return (_tree, { logger }) =>
    move
      ? schematic('from-ngx-permissions', { project })
      : logger.info(
          'Nothing was changed. To move later, run "ng generate ng-ability:from-ngx-permissions".',
        );
}
