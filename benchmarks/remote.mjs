import { serve } from '../tools/serve.mjs';
import { buildApp, compare, COMPARISON, interleave, launch, printTable } from './harness.mjs';

export async function remote() {
  buildApp('-c remote');
  const [server, browser] = [await serve('out/benchmarks/remote/browser'), await launch()];
  // A page for each sample, so that none starts with another's cache.
  const withPage = async (use) => {
    const page = await browser.newPage();
    await page.goto(server.url);
    const result = await use((...call) =>
      page.evaluate(async ([name, ...args]) => (await window.bench)[name](...args), call),
    );
    await page.close();
    return result;
  };
  try {
    const sample = (count) => withPage((call) => call('rows', count));
    const rows = await interleave([5000, 50_000], 3, sample, 0);
    const [few, many] = await withPage(async (call) => [
      await call('questions', 0, 100_000),
      await call('questions', 100_000, 1_000_000),
    ]);
    const perRow = (measure, field, unit) =>
      compare(
        `${measure} per row, 50,000 rows against 5,000`,
        rows(50_000, field),
        rows(5000, field),
        unit,
      );
    printTable(COMPARISON, [
      perRow('Time', 'time', ' µs'),
      perRow('Heap', 'bytes', ' B'),
      compare('Heap, 1,000,000 questions against 100,000', many / 1e6, few / 1e6, ' MB'),
    ]);
    for (const count of [5000, 50_000]) {
      console.log(
        `\nRequests for ${count.toLocaleString('en')} rows: ${rows(count, 'requests')}, and ${rows(count, 'repeats')} on the next render.`,
      );
    }
  } finally {
    await browser.close();
    server.close();
  }
}
