// The wiring files for sign-in libraries are written into apps by `ng add`, and shown in the manual.
import { expect, test } from '@playwright/test';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { run } from '../../tools/run.mjs';
import { readWirings, WIRING_PAGE, withWirings } from '../../tools/wirings.mjs';
import { outsideEnvironment } from './outside-environment.mjs';
import { manifestOf } from './tarballs.mjs';

const PACKAGES = 'test/package/wirings';
// It is inside the checkout, so that the packages find the root's Angular.
const FOLDER = 'out/wirings';

const page = readFileSync(WIRING_PAGE, 'utf8');
const wirings = readWirings();

test('the manual shows each wiring file as it is', () => {
  expect(page, 'Edit the wiring file, and run `node tools/wirings.mjs`.').toBe(withWirings(page));
});

test('a wiring file that was changed, added or removed is noticed', () => {
  expect(withWirings(page, new Map([...wirings, ['msal', 'changed\n']]))).not.toBe(page);
  expect(() => withWirings(page, new Map([...wirings, ['added', '']]))).toThrow(/'added'/);
  expect(() => withWirings(page, new Map([...wirings].slice(1)))).toThrow(/has no/);
});

test('the manual names the version of each package that is compiled against', () => {
  for (const [name, version] of Object.entries(manifestOf(PACKAGES).devDependencies)) {
    expect(page).toContain(`\`${name}\` ${version}`);
  }
});

// `npm run lint` does not read files that end in .template.
test('each wiring file is formatted', async () => {
  const options = { ...(await resolveConfig('package.json')), parser: 'typescript' };
  for (const [name, code] of wirings) {
    expect(code, name).toBe(await format(code, options));
  }
});

test('each wiring file compiles against its real package and the built library', () => {
  rmSync(FOLDER, { recursive: true, force: true });
  cpSync(PACKAGES, FOLDER, { recursive: true });
  const env = outsideEnvironment(FOLDER);
  run('npm ci --include=dev --no-audit --no-fund', { cwd: FOLDER, env, quiet: true });

  for (const [name, code] of wirings) {
    writeFileSync(`${FOLDER}/${name}.ts`, code);
  }
  const config = {
    extends: '../../tsconfig.built.json',
    // An app that `ng new` made has the library of ES2022.
    compilerOptions: { noEmit: true, noUnusedLocals: true, lib: ['ES2022', 'DOM'] },
    files: [...wirings.keys()].map((name) => `${name}.ts`),
  };
  writeFileSync(`${FOLDER}/tsconfig.json`, JSON.stringify(config));
  run(`npx tsc -p ${FOLDER}`, { quiet: true });
});
