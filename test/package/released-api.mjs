// Holds the API reports to api/released.json, the names that releases have made public.
// `node test/package/released-api.mjs` lists those that are gone; `--add` adds the current ones.
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const LIST = 'api/released.json';
const DECLARATION = /^export (?:abstract )?(\w+) ([A-Za-z_$][\w$]*)/;
const MEMBER =
  /^ {4}((?:(?:static|abstract|readonly|get|set|protected|private) )*)([A-Za-z_$][\w$]*)\??[(<:;]/;

const read = (path) => readFileSync(path, 'utf8');
export const readReleased = () => JSON.parse(read(LIST));
export const readReport = (entryPoint) => read(`api/${entryPoint.replace('/', '-')}.api.md`);

/** A report's exports, and the members of its classes and interfaces as `Owner.member`. No `ɵ`. */
export function publicNames(report) {
  const names = new Set();
  let owner;
  for (const line of report.split('\n')) {
    if (/^[a-z]/.test(line)) {
      const [, kind, name] = DECLARATION.exec(line) ?? [];
      owner = kind === 'class' || kind === 'interface' ? name : undefined;
      // A name that is also a global is declared under another, and exported as itself.
      const exported = name ?? /^export \{ \w+ as ([A-Za-z]\w*) \}/.exec(line)?.[1];
      if (exported) {
        names.add(exported);
      }
    } else if (owner) {
      const [, modifiers, member] = MEMBER.exec(line) ?? [];
      // A report lists a constructor only while the class spells one out.
      if (member && member !== 'constructor' && !/protected|private/.test(modifiers)) {
        names.add(`${owner}.${member}`);
      }
    }
  }
  return [...names].sort();
}

/** The released names that the reports no longer have. */
export function missingNames(released = readReleased(), reportOf = readReport) {
  return Object.entries(released).flatMap(([entryPoint, names]) => {
    const current = new Set(publicNames(reportOf(entryPoint)));
    return names.filter((name) => !current.has(name)).map((name) => `${entryPoint}: ${name}`);
  });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const released = readReleased();
  if (process.argv.includes('--add')) {
    const { ENTRY_POINTS } = await import('../../tools/api-report.mjs');
    for (const entryPoint of Object.keys(ENTRY_POINTS)) {
      const names = [...(released[entryPoint] ?? []), ...publicNames(readReport(entryPoint))];
      released[entryPoint] = [...new Set(names)].sort();
    }
    writeFileSync(LIST, `${JSON.stringify(released, null, 2)}\n`);
  }
  for (const name of missingNames(released)) {
    console.error(`Released, but gone: ${name}`);
    process.exitCode = 1;
  }
}
