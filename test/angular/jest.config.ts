/** @jest-config-loader esbuild-register */
// One project for each major that run.mjs has installed.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Config } from 'jest';
import root, { angular } from '../../jest.config';

const rootDir = join(__dirname, '../..');

const SPECS = [
  'src/router/router-model.spec.ts',
  'src/router/links/link-model.spec.ts',
  'testing/audit-model.spec.ts',
  'controls/forms/twin-model.spec.ts',
  'ngx-permissions/original-model.spec.ts',
].map((path) => `projects/ng-ability/${path}`);

// Jest would pass over a spec that has moved.
const missing = SPECS.filter((path) => !existsSync(join(rootDir, path)));
if (missing.length) {
  throw new Error(`Not found: ${missing.join(', ')}`);
}

function project(major: string): Config {
  const folder = join(__dirname, major);
  const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const version = manifest.devDependencies['@angular/core'];
  return {
    ...angular,
    rootDir,
    displayName: `Angular ${version}`,
    // Every import looks in the folder first, those of other packages too.
    moduleDirectories: [join(folder, 'node_modules'), 'node_modules'],
    globals: { EXPECTED_ANGULAR: version },
    setupFilesAfterEnv: [
      '<rootDir>/test/setup-zoneless.ts',
      '<rootDir>/test/angular/expect-version.ts',
    ],
    testMatch: SPECS.map((path) => `<rootDir>/${path}`),
  };
}

const config: Config = {
  ...root,
  rootDir,
  projects: process.env['ANGULAR_MAJORS']!.split(',').map(project),
};

export default config;
