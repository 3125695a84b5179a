// npm run bench [part...]. It prints the figures of docs/reference/performance.md.
import { cpus, totalmem } from 'node:os';
import { run } from '../tools/run.mjs';
import { audit } from './audit.mjs';
import { launch } from './harness.mjs';
import { marks, recording } from './inspector-renders.mjs';
import { openPanel } from './inspector.mjs';
import { remote } from './remote.mjs';
import { size } from './size.mjs';
import { checks, links, names, rendering, scale } from './speed.mjs';

const inspectorParts = {
  'inspector:open': openPanel,
  'inspector:closed': recording,
  'inspector:marks': marks,
};
const parts = { checks, rendering, names, scale, links, audit, remote, size, ...inspectorParts };
const chosen = (process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts)).flatMap(
  (name) => (name === 'inspector' ? Object.keys(inspectorParts) : name),
);
if (!chosen.every((name) => Object.hasOwn(parts, name))) {
  throw new Error(`The parts are: inspector, ${Object.keys(parts).join(', ')}.`);
}

run('npm run build', { quiet: true });
const browser = await launch();
console.log(
  `${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Chromium ${browser.version()}`,
);
await browser.close();

for (const name of chosen) {
  await parts[name]();
}
