import { SchematicTestRunner } from '@angular-devkit/schematics/testing';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

// The runner imports this spinner for installs, which never run here. It is ESM, which jest cannot load.
jest.mock('ora', () => ({}));

const runner = new SchematicTestRunner('ng-ability', join(__dirname, 'collection.json'));
const APP = '/projects/shop/src/app';
let logged;
runner.logger.subscribe(({ message }) => (logged += message));

async function workspace(options = {}, installed = []) {
  logged = '';
  const angular = (name, options, tree?) =>
    runner.runExternalSchematic('@schematics/angular', name, options, tree);
  const empty = await angular('workspace', {
    name: 'all',
    version: '21.2.0',
    newProjectRoot: 'projects',
  });
  const tree = await angular('application', { name: 'shop', ...options }, empty);
  const manifest = tree.readJson('/package.json');
  installed.forEach((name) => (manifest.dependencies[name] = '*'));
  tree.overwrite('/package.json', JSON.stringify(manifest));
  return tree;
}

const contents = (tree) =>
  Object.fromEntries(tree.files.map((file) => [file, tree.readContent(file)]));

describe('ng add', () => {
  it.each([
    ['standalone', true, 'app.config.ts'],
    ['NgModule', false, 'app-module.ts'],
  ])('sets up a %s app, and a second run changes nothing', async (_name, standalone, file) => {
    const tree = await runner.runSchematic(
      'ng-add',
      {},
      await workspace({ standalone }, ['ability-devtools', '@angular/cdk']),
    );
    const first = contents(tree);
    expect(first[`${APP}/${file}`]).toMatch(/\sauthorization,\s+provideAbilityDevtools\(\)/);
    expect(first[`${APP}/${file}`]).toContain("import { authorization } from './authorization';");
    expect(first[`${APP}/authorization.ts`]).toContain(`
import { CurrentUser } from './abilities/current-user';
import { ArticleAbility } from './abilities/article.ability';

export const authorization = provideAuthorization({
  user: () => inject(CurrentUser).user,
  // Your roles go here.
  permissions: (user) => user.permissions,
  abilities: [ArticleAbility],
`);
    expect(tree.files).toEqual(
      expect.arrayContaining([
        `${APP}/abilities/current-user.ts`,
        `${APP}/abilities/article.ability.ts`,
      ]),
    );
    expect(contents(await runner.runSchematic('ng-add', {}, tree))).toEqual(first);
  });

  it('gives an NgModule app the directives, and says so', async () => {
    const tree = await runner.runSchematic('ng-add', {}, await workspace({ standalone: false }));
    const module = tree.readText(`${APP}/app-module.ts`);
    expect(module).toMatch(/imports: \[[^\]]*NgAbilityModule/);
    expect(module).toMatch(/import {[^}]*NgAbilityModule[^}]*} from 'ng-ability'/);
    expect(logged).toContain(
      'now imports HasPermissionDirective, HasPermissionPipe, NgAbilityModule',
    );
  });

  it('gives a standalone app no module', async () => {
    const tree = await runner.runSchematic('ng-add', {}, await workspace());
    expect(tree.readText(`${APP}/app.config.ts`) + logged).not.toContain('NgAbilityModule');
  });

  it('imports from the right place when the providers are in main.ts', async () => {
    const before = await workspace();
    before.overwrite(
      `${APP}/../main.ts`,
      "import { bootstrapApplication } from '@angular/platform-browser';\nbootstrapApplication(App);",
    );
    const tree = await runner.runSchematic('ng-add', {}, before);
    expect(tree.readText(`${APP}/../main.ts`)).toContain("from './app/authorization'");
  });

  it('says how to get the inspector, installs nothing, and wires it in on a later run', async () => {
    const before = await workspace();
    const manifest = before.readText('/package.json');
    const tree = await runner.runSchematic('ng-add', {}, before);
    expect(logged).toContain('ability-devtools tarball');
    expect([tree.readText('/package.json'), runner.tasks]).toEqual([manifest, []]);
    expect(tree.readText(`${APP}/app.config.ts`)).not.toContain('Devtools');

    ['ability-devtools', '@angular/cdk'].forEach((name) =>
      tree.create(`/node_modules/${name}/package.json`, '{}'),
    );
    const config = (await runner.runSchematic('ng-add', {}, tree)).readText(`${APP}/app.config.ts`);
    expect(config.match(/authorization,|provideAbilit\w+\(/g)).toEqual([
      'authorization,',
      'provideAbilityDevtools(',
    ]);
  });

  it.each([
    ['names', ['current-user.ts'], true, false],
    ['records', ['article.ability.ts', 'current-user.ts'], false, true],
  ])('writes only what %s need', async (checks, files, names, records) => {
    const tree = await runner.runSchematic(
      'ng-add',
      { checks },
      await workspace({ standalone: false }),
    );
    const text = ['app-module.ts', 'authorization.ts', 'abilities/current-user.ts']
      .map((file) => tree.readText(`${APP}/${file}`))
      .join();
    expect(tree.getDir(`${APP}/abilities`).subfiles.sort()).toEqual(files);
    expect([/permission/i.test(text), /ArticleAbility|NgAbilityModule/.test(text)]).toEqual([
      names,
      records,
    ]);
  });

  async function addTo(files) {
    const before = await workspace();
    for (const [path, text] of Object.entries(files)) {
      before[before.exists(`${APP}/${path}`) ? 'overwrite' : 'create'](`${APP}/${path}`, text);
    }
    return runner.runSchematic('ng-add', { checks: 'records' }, before);
  }
  const BOOT = "import { appConfig } from 'app/app.config';\nbootstrapApplication(App, appConfig);";
  const entry = (indent) => `\n${indent}authorization`;

  it('edits the config that main.ts spreads, which a server uses too', async () => {
    const main = BOOT.replace(
      'App, appConfig',
      'App, { ...appConfig, providers: [a(), ...appConfig.providers] }',
    );
    const tree = await addTo({ '../main.ts': main });
    expect(tree.readText(`${APP}/../main.ts`)).toBe(main);
    expect(tree.readText(`${APP}/app.config.ts`)).toContain(entry('    '));
  });

  it('does not import its directive over a hasPermission of the app’s', async () => {
    const before = await workspace({ standalone: false });
    before.create(`${APP}/card.ts`, 'class Card { @Input() hasPermission = false; }');
    const tree = await runner.runSchematic('ng-add', {}, before);
    expect(tree.readText(`${APP}/app-module.ts`)).not.toContain('HasPermission');
    expect(logged).toContain('a hasPermission of its own');
  });

  it('finds the providers where main.ts only imports the bootstrap, beside a server’s', async () => {
    const tree = await addTo({
      '../main.ts': "import('./bootstrap');",
      '../bootstrap.ts': BOOT,
      '../main.server.ts': 'bootstrapApplication(App, config);',
    });
    expect(tree.readText(`${APP}/app.config.ts`)).toContain(entry('    '));
  });

  it.each([
    ['{\n  providers: [a(), b],\n}', '{\n  providers: [a(), b, authorization],\n}'],
    [
      `{\n  providers: [${'a'.repeat(70)}(), b],\n}`,
      `{\n  providers: [\n    ${'a'.repeat(70)}(),\n    b,${entry('    ')},\n  ],\n}`,
    ],
    [
      '{\n  providers: [\n    a() // why\n  ]\n}',
      `{\n  providers: [\n    a(), // why${entry('    ')}\n  ]\n}`,
    ],
    ['{} satisfies Config', '{\n  providers: [authorization],\n} satisfies Config'],
    [
      '{\r\n\tproviders: [\r\n\t\ta,\r\n\t],\r\n}',
      `{\n\tproviders: [\n\t\ta,${entry('\t\t')},\n\t],\n}`.replaceAll('\n', '\r\n'),
    ],
  ])('lays its lines out as in %j', async (before, after) => {
    const config = `\uFEFFimport { a } from "a";\nexport const appConfig = ${before};`;
    const text = (await addTo({ 'app.config.ts': config })).readText(`${APP}/app.config.ts`);
    expect(text.split('appConfig = ')[1]).toBe(`${after};`);
    expect(text).toMatch(
      /import { a } from "a";\r?\nimport { authorization } from ".\/authorization";/,
    );
  });

  it.each([
    ['no bootstrap call', { '../main.ts': 'start();' }],
    ['a config from a function', { 'app.config.ts': 'export const appConfig = create();' }],
    ['providers in a variable', { 'app.config.ts': 'export const appConfig = { providers };' }],
    ['a spread config', { 'app.config.ts': 'export const appConfig = { ...base };' }],
    [
      'a name that is taken',
      {
        'app.config.ts':
          "import { authorization } from './me';\nexport const appConfig = { providers: [] };",
      },
    ],
  ])('prints the lines to add for %s', async (_name, files) => {
    const tree = await addTo(files);
    expect(tree.readText(`${APP}/app.config.ts`)).not.toContain('./authorization');
    expect(logged).toContain("import { authorization } from './authorization';\n\nauthorization,");
    expect(tree.files).toContain(`${APP}/authorization.ts`);
  });

  it('registers a set-up that an earlier run could only write', async () => {
    const before = await addTo({ 'app.config.ts': 'export const appConfig = create();' });
    before.overwrite(`${APP}/app.config.ts`, 'export const appConfig = { providers: [] };');
    const tree = await runner.runSchematic('ng-add', {}, before);
    expect(tree.readText(`${APP}/app.config.ts`)).toContain('providers: [authorization]');
    expect(tree.files).toEqual(before.files);
  });

  it.each(['provideAuthorization({ user })', 'provideAbilities([], withUser(user))'])(
    'leaves an app with %s as it is',
    async (call) => {
      const config = `export const appConfig = { providers: [${call}] };`;
      const tree = await addTo({ 'app.config.ts': config });
      expect(tree.readText(`${APP}/app.config.ts`)).toBe(config);
      expect(tree.files).not.toContain(`${APP}/authorization.ts`);
      expect(logged).toContain('registered already');
    },
  );

  it.each(['authorization.ts', 'authorization/index.ts'])(
    'takes another name beside the app’s own %s',
    async (file) => {
      const tree = await addTo({ [file]: '// mine' });
      expect(tree.readText(`${APP}/${file}`)).toBe('// mine');
      expect(tree.readText(`${APP}/app.config.ts`)).toContain("from './authorization-2'");
      expect(tree.readText(`${APP}/authorization-2.ts`)).toContain('[ArticleAbility]');
    },
  );

  it('keeps a file that is there already', async () => {
    const before = await workspace();
    before.create(`${APP}/abilities/current-user.ts`, '// mine');
    expect(
      (await runner.runSchematic('ng-add', {}, before)).readText(
        `${APP}/abilities/current-user.ts`,
      ),
    ).toBe('// mine');
  });

  it('names the projects when it cannot pick one', async () => {
    await expect(
      runner.runSchematic('ng-add', { project: 'nope' }, await workspace()),
    ).rejects.toThrow('Choose a project with --project: shop.');
  });
});

describe('ng add with a sign-in library', () => {
  const LIBRARIES = [
    ['angular-auth-oidc-client', 'angular-auth-oidc-client', 'sub'],
    ['keycloak-angular', 'keycloak-angular', 'sub'],
    ['@azure/msal-angular', 'msal', 'localAccountId'],
    ['@auth0/auth0-angular', 'auth0', 'sub'],
    ['angular-oauth2-oidc', 'angular-oauth2-oidc', 'sub'],
    ['@angular/fire', 'angularfire', 'sub'],
    ['@supabase/supabase-js', 'supabase', 'id'],
  ];
  const wiring = (id) => readFileSync(join(__dirname, `sign-in/${id}.ts.template`), 'utf8');
  const written = (tree) => tree.readText(`${APP}/authorization.ts`);

  async function add(installed, { code = '', standalone = true, ...options } = {}) {
    const before = await workspace({ standalone }, installed);
    before.create(`${APP}/sign-in.ts`, code);
    return runner.runSchematic('ng-add', { checks: 'names', ...options }, before);
  }

  it.each(LIBRARIES)(
    'writes the wiring for %s in place of the stand-in, once',
    async (name, id) => {
      const tree = await add([name]);
      const first = contents(tree);
      expect(written(tree)).toBe(wiring(id));
      expect(first[`${APP}/app.config.ts`]).toMatch(/providers: \[[^\]]*authorization/);
      expect(tree.getDir(`${APP}/abilities`).subfiles).toEqual([]);
      expect(contents(await runner.runSchematic('ng-add', {}, tree))).toEqual(first);
    },
  );

  it.each(LIBRARIES)('fits the example ability to the user of %s', async (name, id, field) => {
    const tree = await add([name], { checks: 'both', signIn: id, standalone: false });
    const example = tree.readText(`${APP}/abilities/article.ability.ts`);
    expect(example).toContain(`article?.authorId === user.${field} `);
    expect(example).not.toContain('current-user');
    expect(written(tree)).toContain('abilities: [ArticleAbility],');
    expect(tree.readText(`${APP}/app-module.ts`)).toMatch(/providers: \[[^\]]*authorization/);
  });

  it('lists what the app has yet to set up, and nothing else', async () => {
    const code = 'provideAuth({ config: { renewUserInfoAfterTokenRenew: true } }';
    await add(['angular-auth-oidc-client']);
    expect(logged).toContain('Add provideAuth({ config }) to the providers.');
    await add(['angular-auth-oidc-client'], { code: `${code})` });
    expect(logged).toMatch(/yet:\n {2}Pass withAppInitializerAuthCheck\(\)[^\n]*$/);
    await add(['angular-auth-oidc-client'], { code: `${code}, withAppInitializerAuthCheck())` });
    expect(logged).not.toContain('does not seem');
  });

  it('takes the one that the app imports, of several in the workspace', async () => {
    const tree = await add(['keycloak-angular', '@auth0/auth0-angular', '@angular/fire'], {
      code: `import { a } from "@auth0/auth0-angular"; import { b } from '@angular/fire/storage';`,
    });
    expect(written(tree)).toBe(wiring('auth0'));
  });

  it('does not guess between two libraries', async () => {
    const both = ['keycloak-angular', '@auth0/auth0-angular'];
    await expect(add(both)).rejects.toThrow('--sign-in: keycloak-angular, auth0, or none');
    expect(written(await add(both, { signIn: 'auth0' }))).toBe(wiring('auth0'));
    expect(written(await add(both, { signIn: 'none' }))).toContain('inject(CurrentUser)');
  });

  it('writes the stand-in for an app that uses AngularFire only for its data', async () => {
    const code = "import { Firestore } from '@angular/fire/firestore';";
    expect(written(await add(['@angular/fire'], { code }))).toContain('inject(CurrentUser)');
    expect(logged).toContain('does not import @angular/fire/auth');
  });

  it('passes over a library that only another package brought along', async () => {
    const before = await workspace();
    before.create('/node_modules/keycloak-angular/package.json', '{}');
    expect(written(await runner.runSchematic('ng-add', {}, before))).toContain('CurrentUser');
  });

  it('says to install a library that was only named', async () => {
    expect(written(await add([], { signIn: 'msal' }))).toBe(wiring('msal'));
    expect(logged).toContain('Install @azure/msal-angular.');
  });

  it('does not replace a set-up, and says so', async () => {
    const tree = await runner.runSchematic('ng-add', { signIn: 'auth0' }, await add([]));
    expect(written(tree)).toContain('inject(CurrentUser)');
    expect(logged).toContain('--sign-in changed nothing');
  });
});

describe('ng generate ng-ability:ability', () => {
  it.each([
    [
      { name: 'invoice' },
      ['invoice.ability.ts', 'invoice.ability.spec.ts'],
      /Invoice: InvoiceAction.*@AbilityFor\('Invoice'\)\nexport class InvoiceAbility/s,
    ],
    [
      { name: 'billing/LineItemAbility', skipTests: true },
      ['billing/line-item.ability.ts'],
      /class LineItemAbility /,
    ],
    [
      { name: 'availability', skipTests: true, path: `${APP}/rooms` },
      ['rooms/availability.ability.ts'],
      /class AvailabilityAbility /,
    ],
    [
      { name: 'read-only-gate', global: true },
      ['read-only.gate.ts', 'read-only.gate.spec.ts'],
      /@AbilityFor\(GlobalAbility\)\nexport class ReadOnlyGate/,
    ],
  ])('with %j', async (options, files, content) => {
    const before = await workspace();
    const existing = before.files;
    const tree = await runner.runSchematic('ability', options, before);
    expect(tree.files.filter((file) => !existing.includes(file)).sort()).toEqual(
      files.map((file) => `${APP}/${file}`).sort(),
    );
    expect(tree.readText(`${APP}/${files[0]}`)).toMatch(content);
  });

  const added = async (options = {}) =>
    runner.runSchematic('ng-add', { checks: 'records' }, await workspace(options));
  const generate = (tree, options = {}) =>
    runner.runSchematic('ability', { name: 'invoice', ...options }, tree);

  async function withFiles(files) {
    const tree = await workspace();
    Object.entries(files).forEach(([path, text]) => tree.create(`${APP}/${path}`, text));
    return tree;
  }

  it.each([true, false])(
    'writes beside the first ability and registers (standalone: %p)',
    async (standalone) => {
      const tree = await generate(await added({ standalone }));
      expect(tree.files).toContain(`${APP}/abilities/invoice.ability.ts`);
      const text = tree.readText(`${APP}/authorization.ts`);
      expect(text).toContain('abilities: [ArticleAbility, InvoiceAbility],');
      expect(text).toContain("import { InvoiceAbility } from './abilities/invoice.ability';");
      expect(logged).toContain('registered in projects/shop/src/app/authorization.ts');
    },
  );

  it('writes where most abilities are, in an app with its own layout', async () => {
    const tree = await generate(
      await withFiles({
        'admin/a.ts': "@AbilityFor('A') class A {}",
        'auth/b.ts': "@AbilityFor('B') class B {}",
        'auth/c.ts': "@AbilityFor('C') class C {}",
      }),
    );
    expect(tree.files).toContain(`${APP}/auth/invoice.ability.ts`);
  });

  it('keeps to a folder that the name gives', async () => {
    const tree = await generate(await added(), { name: 'billing/invoice' });
    expect(tree.readText(`${APP}/authorization.ts`)).toContain("from './billing/invoice.ability'");
  });

  it.each([
    ['an ability', "@AbilityFor(Bill, 'Invoice') class Bills {}"],
    ['typed actions', "declare module 'ng-ability' { interface AbilityActions { Invoice: 'a' } }"],
  ])('refuses a key that has %s, and names the file', async (_name, text) => {
    await expect(generate(await withFiles({ 'bills.ts': text }))).rejects.toThrow(
      "The key 'Invoice' is declared already, in projects/shop/src/app/bills.ts.",
    );
  });

  it('takes a key that only a comment or a spec has', async () => {
    const fake = "@AbilityFor('Invoice') class Fake {}";
    const tree = await generate(await withFiles({ 'a.ts': `// ${fake}`, 'a.spec.ts': fake }));
    expect(tree.files).toContain(`${APP}/invoice.ability.ts`);
  });

  const IMPORT = "import { provideAbilities } from 'ng-ability';\n";

  it.each([
    ['provideAbilities(Me, [])', 'provideAbilities(Me, [InvoiceAbility])'],
    ['provideAbilities(Me, [\n  A,\n])', 'provideAbilities(Me, [\n  A,\n  InvoiceAbility,\n])'],
    ['M.withAbilities(Me, [...ALL])', 'M.withAbilities(Me, [...ALL, InvoiceAbility])'],
    [
      'provideAbilities([A], withB()); provideAbilities(Me, [C], withD())',
      'provideAbilities([A], withB()); provideAbilities(Me, [C, InvoiceAbility], withD())',
    ],
    ['provideAbilities([A], withUser(me))', 'provideAbilities([A, InvoiceAbility], withUser(me))'],
    [
      "provideAuthorization({ 'abilities': [A] }, withB())",
      "provideAuthorization({ 'abilities': [A, InvoiceAbility] }, withB())",
    ],
    [
      'provideAuthorization({ user })',
      'provideAuthorization({ abilities: [InvoiceAbility], user })',
    ],
    [
      'provideAuthorization({ abilities: [] }); provideAbilities(Tenant, [B])',
      'provideAuthorization({ abilities: [InvoiceAbility] }); provideAbilities(Tenant, [B])',
    ],
  ])('registers in %j', async (before, after) => {
    const tree = await generate(await withFiles({ 'core/auth.ts': IMPORT + before }));
    expect(tree.readText(`${APP}/core/auth.ts`)).toBe(
      `${IMPORT}import { InvoiceAbility } from '../invoice.ability';\n${after}`,
    );
  });

  it.each([
    'provideAbilities(Me, ALL)',
    'provideAbilities([OfOneRoute])',
    'provideAbilities(Me, [A]); provideAbilities(Tenant, [B])',
    'class InvoiceAbility {}; provideAbilities(Me, [])',
  ])('leaves %p alone, and says what to do', async (text) => {
    const tree = await generate(await withFiles({ 'auth.ts': IMPORT + text }));
    expect(tree.readText(`${APP}/auth.ts`)).toBe(IMPORT + text);
    expect(logged).toContain('not registered yet: import it, and list it in provideAbilities()');
  });

  it.each([
    'provideAuthorization(options)',
    'provideAuthorization({ ...shared, user })',
    'provideAuthorization({ user, abilities })',
    'provideAuthorization({ user, abilities: ALL })',
    'provideAuthorization({ abilities: [A] }); provideAuthorization({ abilities: [B] })',
  ])('leaves %p alone, and names its option', async (text) => {
    const tree = await generate(await withFiles({ 'auth.ts': text }));
    expect(tree.readText(`${APP}/auth.ts`)).toBe(text);
    expect(logged).toContain('import it, and list it in the abilities of provideAuthorization()');
  });

  it('does not lock the app with a gatekeeper that has no rules', async () => {
    const tree = await generate(await added(), { name: 'article', global: true });
    expect(tree.files).toContain(`${APP}/abilities/article.gate.ts`);
    expect(tree.readText(`${APP}/authorization.ts`)).not.toContain('ArticleGate');
    expect(logged).toContain('Then list it in the abilities of provideAuthorization()');
  });

  it.each(['2fa', "it's", 'billing/'])('refuses the name %p', async (name) => {
    await expect(runner.runSchematic('ability', { name }, await workspace())).rejects.toThrow(
      'cannot name a class',
    );
  });
});

describe('the move from ngx-permissions', () => {
  const SOURCES = {
    'menu.ts':
      "\uFEFFimport { NgxPermissionsModule } from 'ngx-permissions'; // from ngx-permissions\r\n",
    'menu.spec.ts':
      'jest.mock("ngx-permissions");\nexport * from "ngx-permissions/lib/model/role.model";',
    'lazy.ts': "type A = import('ngx-permissions').NgxRole;\nimport('ngx-permissions');",
  };

  async function app(installed = [], files = {}) {
    const tree = await workspace({}, ['ngx-permissions', ...installed]);
    Object.entries({ ...SOURCES, ...files }).forEach(([path, text]) =>
      tree.create(path[0] === '/' ? path : `${APP}/${path}`, text),
    );
    return tree;
  }

  it.each(['from-ngx-permissions', 'ng-add'])(
    'by %s changes imports alone, and once',
    async (name) => {
      const before = await app(['ability-devtools', '@angular/cdk']);
      const files = before.files;
      const tree = await runner.runSchematic(name, {}, before);
      const first = contents(tree);
      expect(Object.keys(SOURCES).map((path) => tree.read(`${APP}/${path}`).toString())).toEqual([
        SOURCES['menu.ts'].replace("'ngx", "'ng-ability/ngx"),
        'jest.mock("ng-ability/ngx-permissions");\nexport * from "ng-ability/ngx-permissions";',
        SOURCES['lazy.ts'].replaceAll("'ngx", "'ng-ability/ngx"),
      ]);
      expect(tree.files).toEqual(files);
      expect(first['/package.json']).not.toContain('ngx-permissions');
      expect(first[`${APP}/app.config.ts`].match(/provideAbilit\w+\(/g)).toEqual([
        'provideAbilityDevtools(',
      ]);
      expect(logged).not.toContain('by hand');
      expect(contents(await runner.runSchematic(name, {}, tree))).toEqual(first);
    },
  );

  it('lists what it could not change', async () => {
    const tree = await app(['widgets'], {
      'deep.ts': "\nimport { isString } from 'ngx-permissions/lib/utils/utils';",
      '/federation.config.js': "module.exports = { shared: ['ngx-permissions'] };",
      '/node_modules/widgets/package.json': '{ "peerDependencies": { "ngx-permissions": "*" } }',
    });
    await runner.runSchematic('from-ngx-permissions', {}, tree);
    expect(logged).toMatch(
      /by hand:\s+federation.config.js:1\s+projects.shop.src.app.deep.ts:2\s+widgets, a package/,
    );
  });

  it('is only offered by ng add', async () => {
    const before = await app();
    const first = contents(before);
    expect(
      contents(await runner.runSchematic('ng-add', { fromNgxPermissions: false }, before)),
    ).toEqual(first);
    expect(logged).toContain('ng generate ng-ability:from-ngx-permissions');
  });
});
