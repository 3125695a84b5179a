import js from '@eslint/js';
import angular from 'angular-eslint';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const library = 'projects/ng-ability/src';
const policy = 'projects/ng-ability/policy';
const inspector = 'projects/ability-devtools/src';
const tests = ['**/*.spec.ts', '**/*.e2e.ts', '**/e2e/**', 'test/!(apps)', 'test/package/**'];

/** Imports point one way: a layer may not import the folders listed, from any depth. */
const layer = (name, folders) => ({
  files: [`${library}/${name}/**/*.ts`],
  ignores: tests,
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          { regex: `^(\\.\\./)+(${folders.join('|')})/` },
          { regex: '^(\\.\\./)+authorization/' },
          { regex: '^(ng-ability(?!/policy$)|ability-devtools)' },
        ],
      },
    ],
  },
});

/** A folder of the inspector may import these folders, and no other part of the inspector. */
const inspectorLayer = (name, folders) => ({
  files: [`${inspector}/${name}/**/*.ts`],
  ignores: tests,
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [{ regex: `^(ability-devtools|\\.\\./(?!(${[name, ...folders].join('|')})/))` }],
      },
    ],
  },
});

export default defineConfig(
  { ignores: ['dist', 'out', '.angular', 'docs/examples/extracted'] },
  {
    files: ['**/*.mjs'],
    extends: [js.configs.recommended],
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
  },
  {
    files: ['**/*.ts'],
    extends: [
      js.configs.recommended,
      typescript.configs.recommended,
      angular.configs.tsRecommended,
    ],
    processor: angular.processInlineTemplates,
    rules: {
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
    },
  },
  {
    files: ['**/*.ts'],
    ignores: tests,
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['**/*.html'],
    extends: [angular.configs.templateRecommended, angular.configs.templateAccessibility],
  },
  // *ngIf is the benchmark's yardstick.
  {
    files: ['benchmarks/speed/**/*.html'],
    rules: { '@angular-eslint/template/prefer-control-flow': 'off' },
  },
  {
    files: [`${policy}/**/*.ts`],
    ignores: tests,
    rules: { 'no-restricted-imports': ['error', { patterns: [{ regex: '^[^.]' }] }] },
  },
  {
    files: [`${policy}/{definition,decision}/*.ts`],
    ignores: tests,
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: '^([^.]|\\.\\./(?!definition/))' }] },
      ],
    },
  },
  layer('signals', ['definition', 'session', 'development', 'injection', 'template', 'router']),
  layer('definition', ['session', 'development', 'injection', 'template', 'router']),
  layer('session', ['development', 'injection', 'template', 'router']),
  layer('development', ['injection', 'template', 'router']),
  layer('injection', ['template', 'router']),
  layer('template', ['router']),
  layer('router/{guards,live-guards,resolved-data}', ['template', 'links']),
  layer('router/links', ['live-guards']),
  layer('router/development', ['guards', 'live-guards', 'resolved-data', 'links', 'audit']),
  inspectorLayer('storage', []),
  inspectorLayer('snapshots', []),
  inspectorLayer('identity', ['snapshots']),
  inspectorLayer('simulation', ['identity', 'snapshots', 'storage']),
  inspectorLayer('recording', ['simulation', 'identity', 'snapshots', 'storage']),
  // The panel is loaded by one import(), which this rule does not see.
  {
    files: [`${inspector}/*.ts`],
    ignores: tests,
    rules: { 'no-restricted-imports': ['error', { patterns: [{ regex: '^\\./panel/' }] }] },
  },
);
