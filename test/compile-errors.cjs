// Compiles the type tests with Angular's compiler. A line that says `rejected` must be an error.
const { spawnSync } = require('node:child_process');
const { readdirSync, readFileSync } = require('node:fs');
const { stripVTControlCharacters } = require('node:util');

const FOLDER = 'projects/ng-ability/type-tests';

/** Declared actions hold for a whole program, so the app without any is a program of its own. */
exports.PROGRAMS = [
  { name: 'with declared actions', config: 'tsconfig', folders: ['any-app', 'declared'] },
  { name: 'without declared actions', config: 'tsconfig.undeclared', folders: ['any-app'] },
];

exports.expectedErrors = ({ folders }) =>
  folders
    .flatMap((folder) => readdirSync(`${FOLDER}/${folder}`).map((file) => `${folder}/${file}`))
    .flatMap((file) =>
      readFileSync(`${FOLDER}/${file}`, 'utf8')
        .split('\n')
        .flatMap((line, index) =>
          /(\/\/|<!--) rejected/.test(line) ? `${file}:${index + 1}` : [],
        ),
    )
    .sort();

exports.reportedErrors = ({ config }, { built = false } = {}) => {
  const command = `npx ngc -p ${FOLDER}/${config}${built ? '.built' : ''}.json`;
  const { stdout, stderr } = spawnSync(command, { shell: true, encoding: 'utf8' });
  const errors = stripVTControlCharacters(stdout + stderr).matchAll(
    /([\w.-]+\/[\w.-]+:\d+):\d+ - error/g,
  );
  return [...new Set([...errors].map(([, place]) => place))].sort();
};
