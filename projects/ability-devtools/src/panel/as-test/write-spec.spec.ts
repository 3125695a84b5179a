import { mkdirSync, writeFileSync } from 'node:fs';
import * as core from '@angular/core';
import * as coreTesting from '@angular/core/testing';
import * as library from 'ng-ability';
import * as testing from 'ng-ability/testing';
import ts from 'typescript';
import { ability, Article, ArticleAbility, Session } from '../../../../../test/app';
import { force, inspect, isolateInspector, openRow } from '../../../../../test/inspected-app';

isolateInspector();

class Secretive {
  readonly #role = 'admin';
  get role() {
    return this.#role;
  }
}
class Ticket {
  state = 'open';
  isOpen() {
    return this.state === 'open';
  }
}
const abilities = [
  ArticleAbility,
  ability(Ticket, (_user, _action, ticket) => ticket.isOpen()),
  ability(
    'Rich',
    (user, _action, it) =>
      user.role === 'admin' &&
      it.until > new Date(0) &&
      it.tags.has("it's") &&
      it.by.get('a')() === 1n,
  ),
  ability('Token', (user) => user.token === 'HUSH'),
  ability('Broken', (user) => user.no.such),
];

async function copy(row) {
  let copied;
  document.execCommand = () => !!(copied = [...document.querySelectorAll('textarea')].at(-1).value);
  await (await openRow(row)).click('button', 'Copy as test');
  return copied;
}

/** Runs a spec's one test in a fresh TestBed. */
function run(code) {
  coreTesting.TestBed.resetTestingModule();
  const modules = {
    '@angular/core': core,
    '@angular/core/testing': coreTesting,
    'ng-ability': library,
    'ng-ability/testing': testing,
    './app.config': { appConfig: { providers: [library.provideAbilities(Session, abilities)] } },
  };
  const { outputText } = ts.transpileModule(code, {
    compilerOptions: { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 },
  });
  const test = jest.fn((_name, body) => body());
  new Function('exports', 'require', 'it', 'expect', 'Ticket', 'Article', outputText)(
    {},
    (name) => modules[name],
    test,
    expect,
    Ticket,
    Article,
  );
  expect(test).toHaveBeenCalledTimes(1);
}

const rich = {
  id: '"\n\\*/',
  until: new Date(5),
  tags: new Set(["it's"]),
  by: new Map([['a', core.signal(1n)]]),
};
const ROWS = [
  ['a key, for a guest', null, ['Article', 'create'], 'denied'],
  ['an instance after its key', { id: 'ann' }, ['Article', 'edit', new Article('ann')], 'allowed'],
  ['a plain thing', { id: 'ann' }, [{ __typename: 'Article', authorId: 'bob' }, 'edit'], 'denied'],
  ['dates, sets, maps, signals and getters', new Secretive(), ['Rich', 'use', rich], 'allowed'],
  ['a failure', { id: 'ann' }, ['Broken', 'use'], 'failed'],
] as const;

describe('Copy as test', () => {
  const specs = [];

  it.each(ROWS)('passes as pasted for %s', async (_name, user, check, outcome) => {
    const app = inspect(abilities);
    app.user.set(user);
    app.can(...check);
    const code = await copy(new RegExp(check[1]));
    specs.push(code);
    expect(code).toContain(`toBe('${outcome}')`);
    expect(code).not.toContain('FILL IN');
    run(code);
  });

  afterAll(() => {
    const folder = `${process.cwd()}/out/copied-specs`;
    mkdirSync(folder, { recursive: true });
    writeFileSync(`${folder}/app.config.ts`, 'export const appConfig = { providers: [] };');
    const files = specs.map(
      (code, at) => (writeFileSync(`${folder}/${at}.ts`, code), `${folder}/${at}.ts`),
    );
    const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
    const { options } = ts.parseJsonConfigFileContent(config, ts.sys, process.cwd());
    const program = ts.createProgram(files, { ...options, types: ['jest'] });
    const errors = files.flatMap((file) =>
      ts.getPreEmitDiagnostics(program, program.getSourceFile(file)),
    );
    expect(
      errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' ')),
    ).toEqual([]);
  });

  it('expects what the abilities say of a forced check, and waits as a pending one did', async () => {
    const { can, ready } = inspect(abilities);
    can('Article', 'ban');
    await force(/ban/);
    can('Article', 'ban');
    ready.set(false);
    can('Article', 'view');
    ready.set(true);
    const [forced, pending] = [await copy(/ban/), await copy(/view/)];
    expect([forced, pending]).toEqual([
      expect.stringContaining("toBe('denied')"),
      expect.stringContaining("toBe('pending')"),
    ]);
    [forced, pending].forEach(run);
  });

  it('writes a thing as it was, if the app has changed it since', async () => {
    const article = new Article('ann');
    inspect(abilities).can('Article', 'edit', article);
    article.authorId = 'bob';
    const code = await copy(/edit/);
    expect(code).not.toContain('FILL IN');
    run(code);
  });

  it.each([
    ['an instance', new Article('ann'), 'Article.prototype'],
    ['a class', Article, 'explain(Article,'],
  ])('asks by %s where the app did, though a key would do', async (_name, subject, expected) => {
    inspect(abilities).can(subject, 'edit');
    const code = await copy(/edit/);
    expect(code).toContain(expected);
    expect(code.match(/FILL IN.*/g)).toEqual(['FILL IN: import Article.']);
    run(code);
  });

  it('marks a user whose masked value decides', async () => {
    const { can, user } = inspect(abilities);
    user.set({ token: 'HUSH' });
    can('Token', 'use');
    const code = await copy(/use/);
    expect(code.match(/FILL IN.*\n.*/g)).toEqual([
      expect.stringContaining("const user = { token: '[masked]' }"),
    ]);
    run(code.replace('[masked]', 'HUSH'));
  });

  it('marks the import of a class that it cannot do without', async () => {
    const ticket = new Ticket();
    inspect(abilities).can(ticket, 'close');
    const code = await copy(/close/);
    expect(code.match(/FILL IN.*/g)).toEqual([`FILL IN: import ${ticket.constructor.name}.`]);
    run(code);
  });
});
