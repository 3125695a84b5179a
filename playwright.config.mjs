import { defineConfig } from '@playwright/test';
import { chromiumOptions } from './tools/chromium.mjs';

const server = (command, port) => ({
  command,
  port,
  timeout: 300_000,
  reuseExistingServer: !process.env.CI,
});
const built = (configuration, folder, port) =>
  server(
    `npx ng build playground -c ${configuration} && node tools/serve.mjs out/${folder}/browser ${port}`,
    port,
  );

export default defineConfig({
  testMatch: ['projects/**/*.e2e.ts', 'test/apps/**/*.e2e.ts'],
  outputDir: 'out/e2e',
  forbidOnly: !!process.env.CI,
  fullyParallel: true,
  workers: 2,
  timeout: 60_000,
  expect: { timeout: 10_000 },
  reporter: [['list'], ['json', { outputFile: 'out/results/e2e.json' }]],
  use: {
    baseURL: 'http://localhost:4301',
    viewport: { width: 1280, height: 720 },
    launchOptions: chromiumOptions(),
  },
  webServer: [
    server('npm start -- --port 4301', 4301),
    built('zone', 'playground-zone', 4302),
    built('production', 'playground', 4303),
    server('npx ng build ssr-app && node out/ssr-app/server/server.mjs 4304', 4304),
    server('npx ng build hosts-app && node tools/serve.mjs out/hosts-app/browser 4305', 4305),
    server('npx ng build admin-app && node tools/serve.mjs out/admin-app/browser 4306', 4306),
  ],
});
