// What the inspector adds to a render while its panel is closed: by recording, and by marks.
import { serve } from '../tools/serve.mjs';
import {
  buildApp,
  compare,
  COMPARISON,
  interleave,
  launch,
  printTable,
  watchMainThread,
} from './harness.mjs';

/** Long enough for deferred work to finish, so that putting work off does not hide it. */
const SETTLE_MS = 400;

let isBuilt = false;

/** Opens the page once for each variant, with the inspector if the variant has settings for it. */
async function withPages(variants, use) {
  if (!isBuilt) {
    buildApp('-c inspected');
    isBuilt = true;
  }
  const [server, browser] = [await serve('out/benchmarks/inspected/browser'), await launch()];
  try {
    const pages = {};
    for (const [name, settings] of Object.entries(variants)) {
      pages[name] = await openPage(browser, server.url, settings);
    }
    return await use(pages);
  } finally {
    await browser.close();
    server.close();
  }
}

async function openPage(browser, url, settings) {
  const page = await browser.newPage();
  await page.addInitScript(
    (value) => localStorage.setItem('ability-devtools.settings', value),
    JSON.stringify({ version: 2, ...settings }),
  );
  await page.goto(settings ? `${url}/?inspector` : url);
  if (settings) await page.getByRole('button', { name: 'Ability inspector' }).waitFor();
  const { devtools, busy } = await watchMainThread(page);

  /** The time of the call itself, and of all main-thread work that follows from it. */
  async function measure(call, settle = SETTLE_MS) {
    const before = await busy();
    const render = await page.evaluate(
      async ([name, ...args]) => (await window.bench)[name](...args),
      call,
    );
    await page.waitForTimeout(settle);
    return { render, total: (await busy()) - before };
  }
  return { page, measure, collect: () => devtools.send('HeapProfiler.collectGarbage') };
}

export async function recording() {
  const ms = await withPages({ closed: {}, without: null }, (pages) =>
    interleave(Object.keys(pages), 15, async (name) => {
      const { page, measure, collect } = pages[name];
      // Not displayed, so that layout, the same for both, hides no difference.
      await measure(['prepare', 'piped', 5000, false], 100);
      // Or the last sample's garbage is collected during one variant's render and after the other's.
      await collect();
      const [first, again] = [await measure(['render']), await measure(['rerender'])];
      if ((await page.evaluate(() => document.querySelectorAll('main b').length)) !== 2500)
        throw new Error('The rows are wrong.');
      return {
        first: first.render,
        firstTotal: first.total,
        again: again.render,
        againTotal: again.total,
      };
    }),
  );
  printTable(
    COMPARISON,
    Object.entries({
      first: '5,000 piped things of ten lines, panel closed, against no inspector: first render',
      firstTotal: 'The same, all main-thread work',
      again: 'A re-render of them',
      againTotal: 'The same, all main-thread work',
    }).map(([field, measure]) =>
      compare(measure, ms('closed', field), ms('without', field), ' ms'),
    ),
  );
}

export async function marks() {
  const rows = [];
  for (const [list, where] of [
    ['hiddenRows', 'in one place'],
    ['hiddenCells', 'one to a row'],
  ]) {
    const perItem = {};
    await withPages({ marks: { marks: true }, plain: {} }, async (pages) => {
      for (const count of [1000, 10_000, 50_000]) {
        // The larger the page, the longer the marks rest between two looks at it.
        const settle = 100 + count / 60;
        for (const { measure } of Object.values(pages)) {
          await measure(['prepare', list, count, true], 0);
          await measure(['render'], 4 * settle);
        }
        await pages.marks.page.locator('.mark').first().waitFor();
        const ms = await interleave(
          Object.keys(pages),
          9,
          (name) => pages[name].measure(['rerender'], settle),
          1,
        );
        perItem[count] = (ms('marks', 'total') / count) * 1000;
        rows.push(
          compare(
            `A re-render with ${count.toLocaleString('en')} hidden ${where}, marks against none: all main-thread work`,
            ms('marks', 'total'),
            ms('plain', 'total'),
            ' ms',
          ),
        );
      }
    });
    rows.push(
      compare(
        'With marks, per item: 50,000 against 10,000',
        perItem[50_000],
        perItem[10_000],
        ' µs',
      ),
    );
  }
  printTable(COMPARISON, rows);
}
