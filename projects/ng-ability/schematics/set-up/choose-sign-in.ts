import { type SchematicContext, SchematicsException, type Tree } from '@angular-devkit/schematics';
import type { Project } from '../find-project';
import { importsModule } from '../imports-module';
import { isDependency } from '../is-installed';
import { SIGN_IN_LIBRARIES, type SignInLibrary } from './sign-in-libraries';

/**
 * The library that the app's user comes from, or `undefined` for the stand-in. The apps of a
 * workspace share one `package.json`, so a library that this app imports comes before the others.
 *
 * @param option - The value of `--sign-in`.
 */
export function chooseSignIn(
  tree: Tree,
  { logger }: SchematicContext,
  project: Project,
  option: string | undefined,
): SignInLibrary | undefined {
  if (option) return SIGN_IN_LIBRARIES.find(({ id }) => id === option);

  const listed = SIGN_IN_LIBRARIES.filter((it) => isDependency(tree, it.package));
  const used = listed.filter((it) => importsModule(tree, project, it.entryPoint ?? it.package));
  const unused = listed.filter((it) => !importsModule(tree, project, it.package));
  const candidates = used.length ? used : unused;
  if (candidates.length > 1) {
    throw new SchematicsException(
      `${project.name} has several sign-in libraries. Choose the one that its user comes from with ` +
        `--sign-in: ${candidates.map(({ id }) => id).join(', ')}, or none for a stand-in.`,
    );
  }
  if (listed.length && !candidates.length) {
    logger.info(
      `The app does not import ${listed.map(({ entryPoint }) => entryPoint).join(' or ')}, so its user is a stand-in.`,
    );
  }
  return candidates.at(0);
}
