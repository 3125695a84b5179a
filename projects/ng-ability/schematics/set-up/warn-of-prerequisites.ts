import type { SchematicContext, Tree } from '@angular-devkit/schematics';
import type { Project } from '../find-project';
import { isInstalled } from '../is-installed';
import { sourceFiles } from '../source-files';
import type { SignInLibrary } from './sign-in-libraries';

/** Lists what the app lacks for a wiring. Call it before writing that, whose comments name it all. */
export function warnOfPrerequisites(
  tree: Tree,
  { logger }: SchematicContext,
  project: Project,
  library: SignInLibrary,
): void {
  const missing = [
    ...(isInstalled(tree, library.package) ? [] : [`Install ${library.package}.`]),
    ...library.prerequisites
      .filter(({ signs }) => !signs.some((sign) => sourceFiles(tree, project, sign).length))
      .map(({ instruction }) => instruction),
  ];
  if (missing.length) {
    logger.warn(
      [`The app does not seem to have set up all of ${library.package} yet:`, ...missing].join(
        '\n  ',
      ),
    );
  }
}
