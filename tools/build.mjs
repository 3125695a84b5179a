// Builds dist/ng-ability and dist/ability-devtools, or only the packages that are named.
import { appendFileSync, cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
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
    // Node and bundlers take the ES module for require() too, so that there is one copy.
    editExports(name, (exports) => {
      const { types, default: module } = exports['./policy'];
      const require = './cjs/ng-ability-policy.cjs';
      exports['./policy'] = { types, 'module-sync': module, module, require, default: module };
    });
    run('npx tsc -p projects/ng-ability/schematics');
    // ng-packagr has npm skip nested manifests, but this one marks the schematics as CommonJS.
    appendFileSync('dist/ng-ability/.npmignore', '\n!schematics/package.json\n');
    cpSync('projects/ng-ability/schematics', 'dist/ng-ability/schematics', {
      recursive: true,
      filter: (path) => !/(\.ts|tsconfig\.json)$/.test(path),
    });
  } else {
    editExports(name, (exports) => {
      const { types, default: real } = exports['.'];
      exports['.'] = { types, production: exports['./production'].default, default: real };
      delete exports['./production'];
    });
    rmSync('dist/ability-devtools/production', { recursive: true });
  }
}

function editExports(name, edit) {
  const manifest = JSON.parse(readFileSync(`dist/${name}/package.json`, 'utf8'));
  edit(manifest.exports);
  writeFileSync(`dist/${name}/package.json`, JSON.stringify(manifest, null, 2));
}
