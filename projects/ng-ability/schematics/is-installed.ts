import type { Tree } from '@angular-devkit/schematics';

export function isInstalled(tree: Tree, name: string): boolean {
  const manifest = tree.readJson('/package.json') as Record<
    string,
    Record<string, string> | undefined
  >;
  return (
    !!(manifest['dependencies']?.[name] ?? manifest['devDependencies']?.[name]) ||
    tree.exists(`/node_modules/${name}/package.json`)
  );
}
