/** @jest-config-loader esbuild-register */
import { execFileSync } from 'node:child_process';
import type { Config } from 'jest';

// The docs' examples are tested, so they must be on disk before jest looks for files.
execFileSync(process.execPath, ['tools/extract-examples.mjs']);

export const angular: Config = {
  preset: 'jest-preset-angular',
  modulePathIgnorePatterns: [
    '<rootDir>/(dist|out|.angular)/',
    '<rootDir>/projects/.*/package.json',
  ],
  moduleNameMapper: {
    '^ng-ability$': '<rootDir>/projects/ng-ability/src/public-api.ts',
    '^ng-ability/(controls|ngx-permissions|permissions|policy|remote|testing)$':
      '<rootDir>/projects/ng-ability/$1/public-api.ts',
    '^ability-devtools$': '<rootDir>/projects/ability-devtools/src/public-api.ts',
  },
};

const config: Config = {
  testTimeout: 30_000,
  // By default one core is left idle, which on two cores doubles the time.
  maxWorkers: '100%',
  projects: [
    {
      ...angular,
      displayName: 'zoneless',
      setupFilesAfterEnv: ['<rootDir>/test/setup-zoneless.ts'],
      testMatch: ['<rootDir>/{projects,docs}/**/*.spec.ts'],
      testPathIgnorePatterns: ['/schematics/', '\\.node\\.spec\\.ts$'],
    },
    {
      ...angular,
      displayName: 'zone.js',
      setupFilesAfterEnv: ['<rootDir>/test/setup-zone.ts'],
      testMatch: [
        '<rootDir>/projects/ng-ability/{src/signals,src/template,src/router,controls,ngx-permissions,permissions,remote}/**/*.spec.ts',
      ],
      testPathIgnorePatterns: ['\\.node\\.spec\\.ts$'],
    },
    {
      ...angular,
      displayName: 'node',
      testEnvironment: 'node',
      testMatch: ['<rootDir>/{projects,docs}/**/{*.node,schematics/**/*}.spec.ts'],
    },
  ],
};

export default config;
