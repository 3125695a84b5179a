// npm runs this when it installs this repository from a git URL, and the root package.json then
// points into dist/ng-ability. It also runs it for an install in a checkout, which needs no build.
import { realpathSync } from 'node:fs';
import { run } from './run.mjs';

if (realpathSync(process.env.INIT_CWD ?? '.') !== realpathSync('.')) {
  run('node tools/build.mjs ng-ability');
}
