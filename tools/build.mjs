// Builds dist/ng-ability and dist/ability-devtools, or only the packages that are named.
import { appendFileSync, cpSync, readFileSync, writeFileSync } from 'node:fs';
import { buildSync } from 'esbuild';
import { run } from './run.mjs';

const named = process.argv.slice(2);

for (const name of named.length ? named : ['ng-ability', 'ability-devtools']) {
  run(`npx ng build ${name}`);
  cpSync('LICENSE', `dist/${name}/LICENSE`);
  if (name === 'ng-ability') {
    cpSync('README.md', 'dist/ng-ability/README.md');
    // For what cannot require an ES module, such as jest in a NestJS app.
    buildSync({
      entryPoints: ['dist/ng-ability/fesm2022/ng-ability-policy.mjs'],
      outfile: 'dist/ng-ability/cjs/ng-ability-policy.cjs',
      format: 'cjs',
      platform: 'node',
      bundle: true,
    });
    addRequireCondition();
    run('npx tsc -p projects/ng-ability/schematics');
    // ng-packagr has npm skip nested manifests, but this one marks the schematics as CommonJS.
    appendFileSync('dist/ng-ability/.npmignore', '\n!schematics/package.json\n');
    cpSync('projects/ng-ability/schematics', 'dist/ng-ability/schematics', {
      recursive: true,
      filter: (path) => !/(\.ts|tsconfig\.json)$/.test(path),
    });
  }
}

/** Node and bundlers take the ES module for `require()` too, so that there is one copy. */
function addRequireCondition() {
  const manifest = JSON.parse(readFileSync('dist/ng-ability/package.json', 'utf8'));
  const { types, default: module } = manifest.exports['./policy'];
  manifest.exports['./policy'] = {
    types,
    'module-sync': module,
    module,
    require: './cjs/ng-ability-policy.cjs',
    default: module,
  };
  writeFileSync('dist/ng-ability/package.json', JSON.stringify(manifest, null, 2));
}
