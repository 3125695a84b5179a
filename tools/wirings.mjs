// Copies the wiring files that `ng add` writes into the manual: node tools/wirings.mjs
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const FOLDER = 'projects/ng-ability/schematics/sign-in';
const SUFFIX = '.ts.template';

export const WIRING_PAGE = 'docs/start/sign-in-libraries.md';

/** A comment such as `<!-- wiring: msal -->`, with the code block that follows it. */
export const WIRING_BLOCK = /^<!-- wiring: ([\w-]+) -->\s+```ts\r?\n.*?^```/gms;

/** Gives the code of each wiring file, by the name of its library. */
export function readWirings() {
  return new Map(
    readdirSync(FOLDER)
      .filter((name) => name.endsWith(SUFFIX))
      .map((name) => [name.slice(0, -SUFFIX.length), readFileSync(`${FOLDER}/${name}`, 'utf8')]),
  );
}

/** Gives the text of the page with the present code of each wiring file. */
export function withWirings(page, wirings = readWirings()) {
  const missing = new Set(wirings.keys());
  const text = page.replace(WIRING_BLOCK, (_, name) => {
    if (!wirings.has(name)) {
      throw new Error(`${WIRING_PAGE} shows '${name}', but ${FOLDER} has no ${name}${SUFFIX}.`);
    }
    missing.delete(name);
    return `<!-- wiring: ${name} -->\n\n\`\`\`ts\n${wirings.get(name)}\`\`\``;
  });
  for (const name of missing) {
    throw new Error(
      `${WIRING_PAGE} does not show '${name}'. Add <!-- wiring: ${name} --> and an empty ts block.`,
    );
  }
  return text;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  writeFileSync(WIRING_PAGE, withWirings(readFileSync(WIRING_PAGE, 'utf8')));
}
