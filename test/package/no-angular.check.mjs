// Installs the package as a server would, outside the checkout.
import { expect, test } from '@playwright/test';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { run } from '../../tools/run.mjs';
import { outsideEnvironment } from './outside-environment.mjs';
import { tarballOf } from './tarballs.mjs';

const SOURCES = {
  'the tarball': () => tarballOf('ng-ability'),
  'the git URL of the last commit': () => `git+${pathToFileURL(process.cwd())}`,
};

const FORMATS = [
  { source: 'server.mts', output: 'server.mjs', loads: "from 'ng-ability/policy'" },
  { source: 'server.cts', output: 'server.cjs', loads: 'require("ng-ability/policy")' },
];

let folder;
test.beforeEach(() => (folder = mkdtempSync(join(tmpdir(), 'ng-ability-'))));
test.afterEach(() => rmSync(folder, { recursive: true, force: true }));

for (const [name, locate] of Object.entries(SOURCES)) {
  test(`ng-ability/policy compiles and runs without Angular, from ${name}`, () => {
    const sh = (command) =>
      run(command, { cwd: folder, env: outsideEnvironment(folder), quiet: true });
    writeFileSync(join(folder, 'package.json'), '{}');
    sh(`npm install --no-audit --prefer-offline "${locate()}"`);

    const installed = readdirSync(join(folder, 'node_modules'), { withFileTypes: true })
      .filter((entry) => !entry.name.startsWith('.'))
      // npm can leave the folder of a scope behind, empty.
      .filter((entry) => readdirSync(join(folder, 'node_modules', entry.name)).length);
    expect(installed.map((entry) => entry.name)).toEqual(['ng-ability', 'tslib']);
    // Node also looks in the folders above.
    expect(() => createRequire(join(folder, 'package.json')).resolve('@angular/core')).toThrow(
      'Cannot find module',
    );

    const tsc = `node "${resolve('node_modules/typescript/bin/tsc')}" --strict --target es2022 --module nodenext`;
    for (const { source, output, loads } of FORMATS) {
      cpSync('test/package/no-angular/server.ts', join(folder, source));
      // One format gets each of TypeScript's two kinds of decorator.
      sh(`${tsc} --experimentalDecorators ${source.endsWith('.cts')} ${source}`);
      expect(readFileSync(join(folder, output), 'utf8')).toContain(loads);
      expect(sh(`node ${output}`)).toContain('ann: allowed\nbob: Only Ann sends parcels\n');
    }

    writeFileSync(
      join(folder, 'one-copy.mjs'),
      `import { createRequire } from 'node:module';
      import { deny } from 'ng-ability/policy';
      console.log(createRequire(import.meta.url)('ng-ability/policy').deny === deny);`,
    );
    expect(sh('node one-copy.mjs')).toContain('true');
    // Stock jest, as a NestJS app has it, transforms nothing in node_modules.
    writeFileSync(
      join(folder, 'server.test.js'),
      "it('loads', () => void require('./server.cjs'));",
    );
    expect(sh(`node "${resolve('node_modules/jest/bin/jest.js')}"`)).toContain('ann: allowed');
  });
}
