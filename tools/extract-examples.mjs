// Writes every ts and html block of the docs to a file, so that tests run and compile the very
// text that readers see. A block that starts with `// name.ts` gets that name.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { PAGES } from './doc-pages.mjs';
import { WIRING_BLOCK } from './wirings.mjs';

const FOLDER = 'docs/examples/extracted';

const hostOf = (file) => `import { Component } from '@angular/core';
import { ExampleHost, EXAMPLE_IMPORTS } from '../example-host';

@Component({ imports: [EXAMPLE_IMPORTS], templateUrl: './${file}' })
export class Example extends ExampleHost {}
`;

rmSync(FOLDER, { recursive: true, force: true });

function write(name, text) {
  mkdirSync(dirname(`${FOLDER}/${name}`), { recursive: true });
  // Fails if two blocks claim one name.
  writeFileSync(`${FOLDER}/${name}`, text, { flag: 'wx' });
}

for (const page of PAGES) {
  // The wirings import packages that the root does not install. wirings.check.mjs compiles them.
  const text = readFileSync(page, 'utf8').replace(WIRING_BLOCK, '');
  const blocks = [...text.matchAll(/^ *```(ts|typescript|html)\r?\n(.*?)^ *```/gms)];
  blocks.forEach(([, language, code], position) => {
    const unnamed = `${page.replace(/\W/g, '-')}-${position + 1}`;
    if (language === 'html') {
      write(`${unnamed}.html`, code);
      write(`${unnamed}.ts`, hostOf(`${unnamed}.html`));
    } else {
      write(/^\/\/ ([\w./-]+\.ts)\s/.exec(code)?.[1] ?? `${unnamed}.ts`, code);
    }
  });
}
