import { readdirSync } from 'node:fs';

/** The pages of the manual. */
export const PAGES = [
  'README.md',
  'projects/ability-devtools/README.md',
  ...readdirSync('docs', { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
