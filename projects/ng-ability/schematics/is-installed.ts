import type { Tree } from '@angular-devkit/schematics';

/** Whether the workspace has a package, if only because another one brought it along. */
export function isInstalled(tree: Tree, name: string): boolean {
  return isDependency(tree, name) || tree.exists(`/node_modules/${name}/package.json`);
}

/** Whether `package.json` lists a package. */
export function isDependency(tree: Tree, name: string): boolean {
  const manifest = tree.readJson('/package.json') as Record<
    string,
    Record<string, string> | undefined
  >;
  return !!(manifest['dependencies']?.[name] ?? manifest['devDependencies']?.[name]);
}
