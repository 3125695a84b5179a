// The inspector exists in development builds only, so that is what this measures.
import { run } from '../tools/run.mjs';
import { serve } from '../tools/serve.mjs';
import {
  compare,
  COMPARISON,
  interleave,
  launch,
  printTable,
  watchMainThread,
} from './harness.mjs';

/** Long enough for the panel's deferred work to finish. */
const SETTLE_MS = 700;

async function openStressPage(browser, configuration, folder) {
  run(`npx ng build playground -c ${configuration} --output-path ${folder}`, { quiet: true });
  const server = await serve(`${folder}/browser`);
  const page = await browser.newPage();
  await page.goto(`${server.url}/stress`);
  await page.getByText('Article 6000').waitFor();
  const { devtools, busy } = await watchMainThread(page);
  return { page, server, devtools, busy };
}

async function switchUser({ page, busy }) {
  const before = await busy();
  const changed = await page.evaluate(async (settle) => {
    const app = window.ng.getComponent(document.querySelector('app-root'));
    const [id, expected] = app.session.userId() === 'eli' ? ['ada', 5000] : ['eli', 2500];
    const start = performance.now();
    await new Promise((resolve) => {
      new MutationObserver((_, observer) => resolve(observer.disconnect())).observe(
        document.querySelector('main'),
        { childList: true, subtree: true },
      );
      app.session.signIn(id);
    });
    const elapsed = performance.now() - start;
    if (document.querySelectorAll('main .tag').length !== expected)
      throw new Error('The rows are wrong.');
    await new Promise((resolve) => setTimeout(resolve, settle));
    return elapsed;
  }, SETTLE_MS);
  return { changed, total: (await busy()) - before };
}

/** Every check is about a new thing, so each one adds a row. */
async function heapAfterChecks({ page, devtools }, from, to) {
  for (let first = from; first < to; first += 10_000) {
    await page.evaluate((first) => {
      const { abilities } = window.ng.getComponent(document.querySelector('app-pitfalls-page'));
      for (let id = first; id < first + 10_000; id++)
        abilities.can('Article', 'edit', { id, tenant: 'Acme', authorId: 'eli' });
    }, first);
  }
  await page.waitForTimeout(SETTLE_MS);
  await devtools.send('HeapProfiler.collectGarbage');
  return (await devtools.send('Runtime.getHeapUsage')).usedSize / 1e6;
}

export async function openPanel() {
  const browser = await launch();
  const apps = {
    open: await openStressPage(browser, 'development', 'out/benchmarks/inspector'),
    without: await openStressPage(browser, 'no-inspector', 'out/benchmarks/no-inspector'),
  };
  await apps.open.page.getByRole('button', { name: 'Ability inspector' }).click();
  await apps.open.page.getByRole('listbox', { name: 'Checks' }).waitFor();

  // A sample is a switch there and back, because the two directions cost differently.
  const ms = await interleave(['open', 'without'], 11, async (name) => {
    const [there, back] = [await switchUser(apps[name]), await switchUser(apps[name])];
    return { changed: (there.changed + back.changed) / 2, total: (there.total + back.total) / 2 };
  });

  await apps.open.page.getByRole('link', { name: 'Pitfalls' }).click();
  await apps.open.page.getByRole('heading', { name: 'Mistakes' }).waitFor();
  const early = await heapAfterChecks(apps.open, 0, 100_000);
  const late = await heapAfterChecks(apps.open, 100_000, 1_000_000);

  printTable(COMPARISON, [
    compare(
      'Switch the user with the panel open, against no inspector: all main-thread work',
      ms('open', 'total'),
      ms('without', 'total'),
      ' ms',
    ),
    compare(
      'The same switch, until the rows have changed in the DOM',
      ms('open', 'changed'),
      ms('without', 'changed'),
      ' ms',
    ),
    compare('Heap after 1,000,000 checks, against 100,000', late, early, ' MB'),
  ]);
  await browser.close();
  Object.values(apps).forEach(({ server }) => server.close());
}
