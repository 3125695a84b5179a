import { expect, test } from '@playwright/test';
import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { ENTRY_POINTS, reportName, writeReport } from '../../tools/api-report.mjs';
import { PAGES } from '../../tools/doc-pages.mjs';
import { run } from '../../tools/run.mjs';
import { expectedErrors, PROGRAMS, reportedErrors } from '../compile-errors.cjs';
import { missingNames, publicNames, readReleased, readReport } from './released-api.mjs';

const read = (path) => readFileSync(path, 'utf8');
const firstColumn = (text) =>
  [...text.matchAll(/^\| (`.*?) +\|/gm)]
    .flatMap(([, cell]) => [...cell.matchAll(/(?:^|`, )`([\w-]+)/g)].map(([, name]) => name))
    .sort();

/** The reference does not repeat these for the drop-in. */
function originalExports() {
  const file = 'node_modules/ngx-permissions/index.d.ts';
  const program = ts.createProgram([file], { module: ts.ModuleKind.Preserve, types: [] });
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(program.getSourceFile(file));
  return checker.getExportsOfModule(module).map(({ name }) => name);
}

for (const entryPoint of Object.keys(ENTRY_POINTS)) {
  test(`${entryPoint} matches its API report and the API reference`, () => {
    mkdirSync('out/api', { recursive: true });
    writeReport(entryPoint, 'out/api');
    const report = read(`out/api/${reportName(entryPoint)}`);
    expect(report, 'If the change is meant, run `npm run api`.').toBe(
      read(`api/${reportName(entryPoint)}`),
    );

    const exported = publicNames(report).filter((name) => !name.includes('.'));
    const section = read('docs/reference/api.md')
      .split(/^## /m)
      .find((it) => it.startsWith(`${entryPoint}\n`));
    const listed = [...section.matchAll(/`(\w+)`/g)].map(([, name]) => name);
    const mirrored = entryPoint === 'ng-ability/ngx-permissions' ? originalExports() : [];
    expect([...new Set([...listed, ...mirrored])].sort()).toEqual(exported);
  });
}

test('every released export and member is still there', () => {
  expect(missingNames(), 'What a release made public stays supported.').toEqual([]);
});

test('the loss of a released export or member is noticed', () => {
  const damaged = (entryPoint) =>
    readReport(entryPoint).replace(/^(export function deny| {4}exportLog)\(.*\n/gm, '');
  expect(missingNames(readReleased(), damaged)).toEqual(
    expect.arrayContaining(['ng-ability: deny', 'ability-devtools: AbilityDevtools.exportLog']),
  );
});

test('every error code is listed', () => {
  const union = /type NgAbilityErrorCode = (.*);/.exec(read(ENTRY_POINTS['ng-ability/policy']))[1];
  expect(firstColumn(read('docs/reference/errors.md'))).toEqual(union.match(/[\w-]+/g).sort());
});

for (const program of PROGRAMS) {
  test(`the types hold against the built package, ${program.name}`, () => {
    expect(reportedErrors(program, { built: true })).toEqual(expectedErrors(program));
  });
}

test('every example in the docs compiles against the built packages', () => {
  run('node tools/extract-examples.mjs');
  expect(readdirSync('docs/examples/extracted').length).toBeGreaterThan(40);
  run('npx ngc -p docs/examples/tsconfig.json', { quiet: true });
});

test('every link in the docs leads somewhere', () => {
  const anchors = (page) =>
    [...read(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  for (const page of [...PAGES, 'CHANGELOG.md']) {
    for (const [link, path, anchor] of read(page).matchAll(
      /\]\((?!http)([^)#\s]*)(?:#([\w-]+))?\)/g,
    )) {
      const target = path ? join(dirname(page), path) : page;
      expect(
        existsSync(target) && (!anchor || anchors(target).includes(anchor)),
        `${page}: ${link}`,
      ).toBe(true);
    }
  }
});
