// Fails a test that ran on any Angular package of another version, such as the root's.
import { readFileSync } from 'node:fs';
import { VERSION } from '@angular/core';

declare const EXPECTED_ANGULAR: string;

afterEach(() => {
  expect(VERSION.full).toBe(EXPECTED_ANGULAR);

  const loadedPackages = new Set(
    Object.keys(require.cache).flatMap(
      (file) => file.match(/^.*node_modules.@angular.[\w-]+/) ?? [],
    ),
  );
  const versionOf = (folder: string): string =>
    JSON.parse(readFileSync(`${folder}/package.json`, 'utf8')).version;

  expect(loadedPackages.size).toBeGreaterThan(0);
  expect([...loadedPackages].filter((it) => versionOf(it) !== EXPECTED_ANGULAR)).toEqual([]);
});
