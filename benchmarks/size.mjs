import { readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { buildApp, printTable } from './harness.mjs';

/** Builds one app of benchmarks/size for production, and measures all of its scripts. */
export function bundle(name) {
  const folder = `out/benchmarks/${name}`;
  buildApp(`--browser benchmarks/size/${name}.ts --output-path ${folder}`);
  const scripts = readdirSync(`${folder}/browser`)
    .filter((file) => file.endsWith('.js'))
    .map((file) => readFileSync(`${folder}/browser/${file}`));
  const sum = (measure) => scripts.reduce((total, script) => total + measure(script), 0);
  return {
    text: scripts.join('\n'),
    files: scripts.length,
    raw: sum((script) => script.length),
    gzip: sum((script) => gzipSync(script, { level: 9 }).length),
  };
}

export function size() {
  const baseline = bundle('baseline');
  const ours = bundle('ng-ability');
  const added = (app, base = baseline) =>
    [app.gzip - base.gzip, app.raw - base.raw].map((bytes) => bytes.toLocaleString('en'));
  printTable(
    ['Added to the app', 'Gzipped bytes', 'Minified bytes'],
    [
      ['ng-ability: service, directive, pipe and one guard', ...added(ours)],
      ['ng-ability without the guard', ...added(bundle('no-guard'))],
      ['ng-ability with names: `withUser()`, directive and guard', ...added(bundle('names'))],
      ['ngx-permissions: service, directive and guard', ...added(bundle('ngx-permissions'))],
      ['CASL: ability, pipe, signal service and a hand-written guard', ...added(bundle('casl'))],
      ['`provideAbilityDevtools()`, on top of ng-ability', ...added(bundle('devtools'), ours)],
    ],
  );
}
