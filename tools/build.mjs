// Builds dist/ng-ability and dist/ability-devtools, or only the packages that are named.
import { appendFileSync, cpSync } from 'node:fs';
import { run } from './run.mjs';

const named = process.argv.slice(2);

for (const name of named.length ? named : ['ng-ability', 'ability-devtools']) {
  run(`npx ng build ${name}`);
  cpSync('LICENSE', `dist/${name}/LICENSE`);
  if (name === 'ng-ability') {
    cpSync('README.md', 'dist/ng-ability/README.md');
    run('npx tsc -p projects/ng-ability/schematics');
    // ng-packagr has npm skip nested manifests, but this one marks the schematics as CommonJS.
    appendFileSync('dist/ng-ability/.npmignore', '\n!schematics/package.json\n');
    cpSync('projects/ng-ability/schematics', 'dist/ng-ability/schematics', {
      recursive: true,
      filter: (path) => !/(\.ts|tsconfig\.json)$/.test(path),
    });
  }
}
