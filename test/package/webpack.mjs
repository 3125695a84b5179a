import { expect } from '@playwright/test';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { serve } from '../../tools/serve.mjs';

/** Builds an app with the webpack builder: the inspector opens in development, and weighs nothing in production. */
export async function checkWebpack(page, app, cli, sh) {
  const edit = (file, change) =>
    writeFileSync(join(app, file), change(readFileSync(join(app, file), 'utf8')));
  // It is not published for every patch of the CLI.
  sh(`npm install -D @angular-devkit/build-angular@${cli.split('.')[0]}`);
  edit('angular.json', (text) => {
    const workspace = JSON.parse(text);
    const { architect } = workspace.projects.shop;
    const { browser: main, tsConfig, polyfills } = architect.build.options;
    architect.build = {
      builder: '@angular-devkit/build-angular:browser',
      options: { main, tsConfig, polyfills, index: 'src/index.html' },
      configurations: { development: { optimization: false, buildOptimizer: false } },
    };
    return JSON.stringify(workspace);
  });
  const scriptsOf = (name, flags = '') => {
    sh(`ng build --output-path dist/${name} ${flags}`);
    const files = readdirSync(join(app, 'dist', name)).filter((it) => it.endsWith('.js'));
    const bytes = files.reduce((sum, it) => sum + statSync(join(app, 'dist', name, it)).size, 0);
    return { files: files.length, bytes };
  };

  scriptsOf('webpack', '-c development');
  const server = await serve(join(app, 'dist/webpack'));
  try {
    await page.goto(server.url);
    await page.getByRole('button', { name: 'Ability inspector' }).waitFor();
  } finally {
    server.close();
  }

  const inspected = scriptsOf('inspected');
  edit('src/app/app.config.ts', (text) => {
    expect(text).toContain('provideAbilityDevtools()');
    return text.replace('provideAbilityDevtools()', '[]');
  });
  const plain = scriptsOf('plain');
  console.log(`Under webpack, the inspector adds ${inspected.bytes - plain.bytes} bytes.`);
  expect(inspected.files).toBe(plain.files);
  expect(inspected.bytes - plain.bytes).toBeLessThanOrEqual(200);
}
