// The audit needs the TestBed, which runs in Node as well as in a browser.
import { build } from 'esbuild';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { compare, COMPARISON, interleave, printTable } from './harness.mjs';

export async function audit() {
  const outfile = resolve('out/benchmarks/audit.mjs');
  await build({
    entryPoints: ['benchmarks/audit/main.ts'],
    tsconfig: 'benchmarks/tsconfig.json',
    bundle: true,
    format: 'esm',
    outfile,
  });
  const { timeAudit } = await import(pathToFileURL(outfile).href);
  const time = await interleave(['1000 10', '100 10', '1000 1', '10000 10'], 7, (size) =>
    timeAudit(...size.split(' ').map(Number)),
  );
  const row = (measure, ours, theirs) => compare(measure, time(ours), time(theirs), ' ms');
  printTable(COMPARISON, [
    row('Audit 1,000 routes for 10 users, against 100 routes', '1000 10', '100 10'),
    row('The same, against 1 user', '1000 10', '1000 1'),
    row('Audit 10,000 routes for 10 users, against 1,000', '10000 10', '1000 10'),
  ]);
}
