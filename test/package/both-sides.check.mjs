// Runs the ability, the policy and the middleware of docs/guides/shared-policy.md, as they are printed.
import { expect, test } from '@playwright/test';
import { build } from 'esbuild';
import { once } from 'node:events';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { run } from '../../tools/run.mjs';

const FOLDER = resolve('out/both-sides');

const bundle = (side, options) =>
  build({
    entryPoints: [`test/package/both-sides/${side}.ts`],
    outfile: `${FOLDER}/${side}.mjs`,
    bundle: true,
    format: 'esm',
    target: 'es2022',
    // Without the checkout's `paths`, the package's own name resolves to its build.
    tsconfigRaw: { compilerOptions: { experimentalDecorators: true } },
    ...options,
  });

let server;
let url;

test.beforeAll(async () => {
  run('node tools/extract-examples.mjs');
  await Promise.all([
    bundle('browser'),
    bundle('server', { platform: 'node', external: ['express'] }),
  ]);
});

test.beforeEach(async () => {
  const { createShop } = await import(pathToFileURL(`${FOLDER}/server.mjs`));
  server = createShop(FOLDER).listen(0, '127.0.0.1');
  await once(server, 'listening');
  url = `http://127.0.0.1:${server.address().port}`;
});

test.afterEach(() => server.close().closeAllConnections());

test('one ability file guards a button and its endpoint, with the same reasons', async ({
  page,
}) => {
  const rows = page.getByRole('listitem');
  await page.goto(url);
  await expect(rows).toHaveText(['Cancel open', 'The order has shipped', 'This is not your order']);

  for (const [id, reason] of [
    ['shipped', 'The order has shipped'],
    ['theirs', 'This is not your order'],
    ['missing', 'This is not your order'],
  ]) {
    const response = await page.request.delete(`${url}/orders/${id}`);
    expect([response.status(), await response.json()], id).toEqual([403, { reason }]);
  }

  await page.getByRole('button', { name: 'Cancel open' }).click();
  await expect(rows).toHaveText(['The order has shipped', 'This is not your order']);
});

test('the endpoint refuses a guest, and changes nothing', async ({ request }) => {
  const response = await request.delete(`${url}/orders/open`);
  expect([response.status(), await response.json()]).toEqual([403, { reason: 'Sign in first' }]);
  expect(await (await request.get(`${url}/orders`)).json()).toHaveLength(3);
});
