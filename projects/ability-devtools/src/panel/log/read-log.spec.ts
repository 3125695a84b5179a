import { readFileSync } from 'node:fs';
import { fireEvent } from '@testing-library/angular';
import { ability } from '../../../../../test/app';
import { exported, inspect, isolateInspector, openTab } from '../../../../../test/inspected-app';
import { pause } from '../../../../../test/routed-app';

isolateInspector();

const sample = readFileSync(`${__dirname}/../../../fixtures/ability-log.v1.json`, 'utf8');
const log = JSON.parse(sample);
const withCheck = (fields) => JSON.stringify({ ...log, checks: [{ ...log.checks[0], ...fields }] });

async function open(text, size?) {
  inspect([ability('Live')]).can('Live', 'view');
  const ui = await openTab('Checks');
  const file = new File([text ?? exported()], 'log.json');
  Object.defineProperty(file, 'size', { value: size ?? file.size });
  fireEvent.change(ui.getByLabelText('Log file'), { target: { files: [file] } });
  await pause(100);
  return ui;
}

it('opens a log of version 1 whole, read-only, and goes back', async () => {
  const ui = await open(sample);
  expect(ui.getByRole('status')).toHaveTextContent('Edited user, 5 forced');
  for (const check of log.checks) {
    fireEvent.input(ui.getByRole('searchbox'), {
      target: { value: `${check.action} ${check.subject} ${check.source.label}` },
    });
    await pause(20);
    await ui.click('option', new RegExp(`^${check.outcome}`));
    const details = ui.getByRole('region', { name: 'Decision' });
    for (const text of [
      check.subject,
      check.scope,
      check.ability,
      check.reason,
      check.error,
    ].filter(Boolean)) {
      expect(details).toHaveTextContent(text);
    }
    expect(details.querySelector('pre').textContent).toBe(JSON.stringify(check.user, null, 2));
  }
  expect(ui.queryByRole('button', { name: /Force|Pick/ })).toBeNull();
  await ui.click('button', 'Back to the app');
  expect(ui.getByRole('option', { name: /Live/ })).toBeVisible();
});

it('opens what it exports, with each decision’s path', async () => {
  const ui = await open(undefined);
  expect(ui.getByRole('status')).toHaveTextContent('Reading log.json');
  await ui.click('option', /Live/);
  expect(ui.getByRole('list', { name: 'Matchers tried' })).toHaveTextContent("key 'Live'");
});

const named = withCheck({ subject: 'Café “Ü”' });
const utf16 = Buffer.from(named, 'utf16le');
const indented = JSON.stringify(JSON.parse(named), null, 4);

it.each([
  ['with non-breaking spaces', indented.replace(/^ +/gm, (it) => '\u00a0'.repeat(it.length))],
  ['quoted in a reply', `Ann wrote:\n${indented.replace(/^/gm, '> > ')}\nAny idea?`],
  ['with a stray comma', indented.replace(/}(\s*]\s*})$/, '},$1')],
  ['with a brace after its fence', `\`\`\`\n${indented}\n\`\`\`\nIt came from if (a) { b }`],
  ['in a Markdown fence, with a message', `Here {it} is:\n\`\`\`json\n${named}\n\`\`\`\nThanks`],
  ['as a console copies it', JSON.stringify(named)],
  ['with a byte order mark', `\ufeff${named}`],
  ['in UTF-16', Buffer.concat([Buffer.from([0xff, 0xfe]), utf16])],
  ['in UTF-16 without a mark', utf16],
  ['in UTF-16 the other way round', Buffer.from(utf16).swap16()],
  [
    'in Windows-1252',
    Buffer.from(
      named
        .replace('“', '\x93')
        .replace('”', '\x94')
        .replace(/[^\0-\xff]/g, ''),
      'latin1',
    ),
  ],
])('opens a log %s', async (_name, content) => {
  const ui = await open(typeof content === 'string' ? content : new Uint8Array(content));
  expect(ui.rows()[0]).toHaveTextContent('Café “Ü”');
});

it('keeps a file’s content as text', async () => {
  const html = '<img src=x>';
  const ui = await open(withCheck({ subject: html, reason: html, thing: html }));
  await ui.click('option', /img/);
  const details = ui.getByRole('region', { name: 'Decision' });
  expect(details).toHaveTextContent(html);
  expect((details.getRootNode() as ShadowRoot).querySelector('img')).toBeNull();
});

it.each([
  ['not a log', 'hello', undefined],
  ['not a log', 'null', undefined],
  ['empty', ' \n', undefined],
  ['cut off', sample.slice(0, -40), undefined],
  ['cut off', sample.slice(0, 60), undefined],
  ['cut off', `${sample.slice(0, -40)}\n\nSee {this}`, undefined],
  ['JSON is damaged', `${indented.replace('"action"', 'action')}\nThanks`, undefined],
  ['JSON is damaged', sample.replace('"action"', '“action”'), undefined],
  ['Check 1 in it is damaged', withCheck({ path: { gatekeepers: [null] } }), undefined],
  ['not a log', '{"checks":[]}', undefined],
  ['format version 9', JSON.stringify({ ...log, version: 9 }), undefined],
  ['Check 1 in it is damaged', withCheck({ source: null }), undefined],
  ['Check 1 in it is damaged', withCheck({ outcome: 'maybe' }), undefined],
  [
    'Check 1 in it is damaged',
    withCheck({ user: JSON.parse('['.repeat(99) + ']'.repeat(99)) }),
    undefined,
  ],
  ['larger than 50 MB', '{}', 50_000_001],
])('says that a file is "%s" (%#)', async (message, text, size) => {
  const ui = await open(text, size);
  expect(ui.getByRole('alert')).toHaveTextContent(message);
  expect(ui.getByRole('option', { name: /Live/ })).toBeVisible();
});

it('shows that a server answered a check in the file', async () => {
  const ui = await open(withCheck({ server: true }));
  expect(ui.rows()[0]).toHaveTextContent('server');
});

it('says where the running app is meant, and not the file', async () => {
  const ui = await open(sample);
  await ui.click('tab', 'Matrix');
  expect(ui.getByText(/This tab shows the running app/)).toHaveTextContent('log.json');
  await ui.click('button', 'Inspector menu');
  expect(ui.getByRole('menuitem', { name: 'Export the app’s log' })).toBeVisible();
});

it('opens a log of version 2 whole', async () => {
  const text = readFileSync(`${__dirname}/../../../fixtures/ability-log.v2.json`, 'utf8');
  const ui = await open(text);
  expect(ui.getByRole('status')).toHaveTextContent('Reading log.json');
  for (const { action, subject, outcome } of JSON.parse(text).checks.filter((it) => !it.gone)) {
    fireEvent.input(ui.getByRole('searchbox'), { target: { value: `${action} ${subject}` } });
    await pause(20);
    expect(ui.getByRole('listbox')).toHaveTextContent(outcome);
  }
});
