// Checks of what is shipped. They run from the repository's root, after `npm run pack`.
import { defineConfig } from '@playwright/test';
import { chromiumOptions } from '../../tools/chromium.mjs';

export default defineConfig({
  testMatch: '*.check.mjs',
  outputDir: '../../out/package-checks',
  forbidOnly: !!process.env.CI,
  workers: 1,
  timeout: 900_000,
  reporter: [['list'], ['json', { outputFile: '../../out/results/package.json' }]],
  use: { launchOptions: chromiumOptions(), actionTimeout: 10_000 },
});
