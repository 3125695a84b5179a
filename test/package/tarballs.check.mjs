import { expect, test } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { run } from '../../tools/run.mjs';
import { manifestOf, PACKAGES, tarballOf } from './tarballs.mjs';

for (const name of PACKAGES) {
  test(`${name} passes publint and attw, and has its README and licence`, () => {
    const tarball = tarballOf(name);
    run(`npx publint run --strict "${tarball}"`, { quiet: true });
    // Angular's package format is ESM only. The policy's CommonJS build shares its declarations,
    // so that an app's augmentation counts however it is loaded.
    run(
      `npx attw --profile esm-only --exclude-entrypoints controls.css --ignore-rules false-esm -- "${tarball}"`,
      { quiet: true },
    );
    const files = run(`tar -tzf "${tarball}"`, { quiet: true }).split('\n');
    expect(files).toEqual(expect.arrayContaining(['package/README.md', 'package/LICENSE']));
    expect(files.filter((file) => /\.spec\.(ts|js)$/.test(file))).toEqual([]);
  });
}

test('the manifest for git installs agrees with the built package', () => {
  const [root, built] = [manifestOf('.'), manifestOf('dist/ng-ability')];
  for (const field of [
    'name',
    'version',
    'dependencies',
    'peerDependencies',
    'peerDependenciesMeta',
    'sideEffects',
  ]) {
    expect(root[field], field).toEqual(built[field]);
  }
  const entries = (manifest) =>
    JSON.stringify([{ ...manifest.exports, './package.json': 0 }, manifest.schematics]);
  expect(JSON.parse(entries(root).replaceAll('/dist/ng-ability', ''))).toEqual(
    JSON.parse(entries(built)),
  );
  expect(manifestOf('dist/ability-devtools').peerDependencies['ng-ability']).toBe(built.version);
});

test('the inspector’s production stub has the exports and members of the real one', async () => {
  await import('@angular/compiler');
  const { exports } = manifestOf('dist/ability-devtools');
  const stub = await import(pathToFileURL(`dist/ability-devtools/${exports['.'].production}`).href);
  const report = readFileSync('api/ability-devtools.api.md', 'utf8');
  const namesIn = (text, pattern) => [...text.matchAll(pattern)].map(([, name]) => name).sort();
  expect(Object.keys(stub).sort()).toEqual(namesIn(report, /^export (?:class|function) (\w+)/gm));
  expect(Object.keys(new stub.AbilityDevtools()).sort()).toEqual(
    namesIn(/class AbilityDevtools \{.*?^\}/ms.exec(report)[0], /^ {4}(?:readonly )?(\w+)[(:]/gm),
  );
});
