import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';

export const PACKAGES = ['ng-ability', 'ability-devtools'];

export const manifestOf = (folder) => JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));

export const tarballOf = (name) =>
  resolve(`dist/${name}-${manifestOf(`dist/${name}`).version}.tgz`);
