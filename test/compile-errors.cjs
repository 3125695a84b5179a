// Compiles the type tests with Angular's compiler. A line that says `rejected` must be an error.
const { spawnSync } = require('node:child_process');
const { readdirSync, readFileSync } = require('node:fs');
const { stripVTControlCharacters } = require('node:util');

const FOLDER = 'projects/ng-ability/type-tests';

exports.expectedErrors = () =>
  readdirSync(FOLDER)
    .flatMap((file) =>
      readFileSync(`${FOLDER}/${file}`, 'utf8')
        .split('\n')
        .flatMap((line, index) =>
          /(\/\/|<!--) rejected/.test(line) ? `${file}:${index + 1}` : [],
        ),
    )
    .sort();

exports.reportedErrors = (...configs) => {
  const places = configs.flatMap((config) => {
    const { stdout, stderr } = spawnSync(`npx ngc -p ${config}`, { shell: true, encoding: 'utf8' });
    return [...stripVTControlCharacters(stdout + stderr).matchAll(/([\w.-]+:\d+):\d+ - error/g)];
  });
  return [...new Set(places.map(([, place]) => place))].sort();
};
