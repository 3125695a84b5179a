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
  expect(ui.queryByRole('button', { name: /Force|Clear/ })).toBeNull();
  await ui.click('button', 'Back to the app');
  expect(ui.getByRole('option', { name: /Live/ })).toBeVisible();
});

it('opens what it exports', async () => {
  expect((await open(undefined)).getByRole('status')).toHaveTextContent('Reading log.json');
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
