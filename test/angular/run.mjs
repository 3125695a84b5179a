// npm run test:angular -- [major] [--jest-flag]. Runs the property tests on the Angular that each
// folder here pins. Angular 22 asks for a newer Node, but these packages of it run on this project's.
import { mkdirSync, readdirSync } from 'node:fs';
import { run } from '../../tools/run.mjs';

const args = process.argv.slice(2);
const flags = args.filter((it) => it.startsWith('-'));
const named = args.filter((it) => !flags.includes(it));
const majors = readdirSync('test/angular').filter((name) => /^\d+$/.test(name));
if (!named.every((major) => majors.includes(major))) {
  throw new Error(`The versions are: ${majors.join(', ')}.`);
}
const chosen = majors.filter((major) => !named.length || named.includes(major));

for (const major of chosen) {
  run('npm ci --include=dev --no-audit --no-fund', { cwd: `test/angular/${major}`, quiet: true });
}

mkdirSync('out/results', { recursive: true });
const report = '--json --outputFile=out/results/angular.json';
run(`jest -c test/angular/jest.config.ts ${report} ${flags.join(' ')}`, {
  env: { ...process.env, ANGULAR_MAJORS: chosen.join() },
});
