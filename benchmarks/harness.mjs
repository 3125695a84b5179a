import { chromium } from '@playwright/test';
import { existsSync } from 'node:fs';
import { chromiumOptions } from '../tools/chromium.mjs';
import { run } from '../tools/run.mjs';
import { serve } from '../tools/serve.mjs';

/** The apps are compiled as one program, so each of them needs the peers. */
export function buildApp(flags = '') {
  if (!existsSync('benchmarks/node_modules/.package-lock.json')) {
    run('npm ci --include=dev', { cwd: 'benchmarks', quiet: true });
  }
  run(`npx ng build benchmarks ${flags}`, { quiet: true });
}

export function launch() {
  return chromium.launch(chromiumOptions('--js-flags=--expose-gc', '--enable-precise-memory-info'));
}

let isSpeedPageBuilt = false;

/** Opens the speed page's production build afresh, and gives `use` a function that calls into it. */
export async function withSpeedPage(use) {
  if (!isSpeedPageBuilt) {
    buildApp();
    isSpeedPageBuilt = true;
  }
  const [server, browser] = [await serve('out/benchmarks/speed/browser'), await launch()];
  try {
    const page = await browser.newPage();
    await page.goto(server.url);
    return await use(
      (...call) =>
        page.evaluate(async ([name, ...args]) => (await window.bench)[name](...args), call),
      page,
    );
  } finally {
    await browser.close();
    server.close();
  }
}

/** `busy` gives the milliseconds of work that the page's main thread has done so far. */
export async function watchMainThread(page) {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Performance.enable');
  const busy = async () =>
    (await devtools.send('Performance.getMetrics')).metrics.find(
      ({ name }) => name === 'TaskDuration',
    ).value * 1000;
  return { devtools, busy };
}

/** Samples each name in turn, starting elsewhere each round, and keeps the rounds after the warm-up. */
export async function interleave(names, rounds, sample, warmUp = 3) {
  const samples = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = 0; round < warmUp + rounds; round++) {
    for (let turn = 0; turn < names.length; turn++) {
      const name = names[(round + turn) % names.length];
      const value = await sample(name);
      if (round >= warmUp) samples[name].push(value);
    }
  }
  return (name, field) =>
    lowerQuartile(samples[name].map((value) => (field ? value[field] : value)));
}

/** Other work on the machine only ever adds time, and may do so for half of a run. */
function lowerQuartile(values) {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 4)];
}

const figure = (value) => Number(value.toPrecision(3)).toLocaleString('en');

/** A table row that sets `ours` against `theirs`. */
export function compare(measure, ours, theirs, unit) {
  return [
    measure,
    `${figure(ours)}${unit}`,
    `${figure(theirs)}${unit}`,
    `${(ours / theirs).toFixed(2)}×`,
  ];
}

export function printTable(header, rows) {
  console.log(
    `\n${[header, header.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n')}`,
  );
}

export const COMPARISON = ['Measure', 'Ours', 'Against', 'Ratio'];
