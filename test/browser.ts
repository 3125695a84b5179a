import { test as base, expect } from '@playwright/test';

export { expect };
export const ZONE = 'http://localhost:4302';
export const PRODUCTION = 'http://localhost:4303';
export const SSR = 'http://localhost:4304';

/** Every test also asserts that the console stays free of errors. */
export const test = base.extend({
  page: async ({ page }, use) => {
    const errors = [];
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    page.on('pageerror', (error) => errors.push(error.message));
    await use(page);
    expect(errors).toEqual([]);
  },
});
