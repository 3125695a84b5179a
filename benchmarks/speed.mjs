import { compare, COMPARISON, interleave, printTable, withSpeedPage } from './harness.mjs';

export async function checks() {
  await withSpeedPage(async (call) => {
    // The ordinary case comes first, so that no later one runs on code that has seen one class only.
    const names = await call('checkNames');
    const sample = (isApp) =>
      interleave(
        names.filter((name) => name.startsWith('app') === isApp),
        isApp ? 21 : 11,
        (name) => call('check', name),
      );
    const [app, other] = [await sample(true), await sample(false)];
    const ns = (name) => (name.startsWith('app') ? app : other)(name);
    const against = (measure, ours, theirs) => compare(measure, ns(ours), ns(theirs), ' ns');
    printTable(COMPARISON, [
      against(
        'By key: eight kinds in turn, two gatekeepers, against CASL',
        'app key',
        'app key, CASL',
      ),
      against('The same on instances', 'app instance', 'app instance, CASL'),
      against('One key over and over, no gatekeeper, against CASL', 'key', 'key, CASL'),
      against('The same on instances', 'instance', 'instance, CASL'),
      against('By key, 1,000 abilities against 10', 'key, 1,000 abilities', 'key'),
      against(
        'On an instance, 1,000 abilities against 10',
        'instance, 1,000 abilities',
        'instance',
      ),
      against('A name, for a user with 10,000 against one with 10', '10,000 names', '10 names'),
      against('The last of 10 predicates, against a class', 'last of 10 predicates', 'instance'),
      against('The last of 100 predicates, against a class', 'last of 100 predicates', 'instance'),
    ]);
    console.log(
      `\nBytes allocated by a million checks: ${await call('garbage', 'app key')} by key, ${await call('garbage', 'app instance')} on instances.`,
    );
  });
}

function sampleTables(call, names, rounds) {
  return interleave(names, rounds, (name) => call('table', name, 5000));
}

export async function rendering() {
  const cold = await withSpeedPage((call) => sampleTables(call, ['ngIf', 'canAct', 'ngx'], 31));
  const warm = await withSpeedPage(async (call) => {
    await call('keepWarm');
    return sampleTables(call, ['ngIf', 'canAct', 'canPipe', 'caslPipe'], 21);
  });
  const against = (table, measure, field, ours, theirs) =>
    compare(measure, table(ours, field), table(theirs, field), ' ms');
  printTable(COMPARISON, [
    against(
      cold,
      'Create 5,000 `*canAct` rows on a cold page, against `*ngIf`',
      'create',
      'canAct',
      'ngIf',
    ),
    against(cold, 'The same, against ngx-permissions', 'create', 'canAct', 'ngx'),
    against(
      cold,
      'Switch the user on a cold page, against `*ngIf`',
      'switchUser',
      'canAct',
      'ngIf',
    ),
    against(cold, 'The same, against ngx-permissions', 'switchUser', 'canAct', 'ngx'),
    against(warm, 'Create the rows on a warm page, against `*ngIf`', 'create', 'canAct', 'ngIf'),
    against(
      warm,
      'Switch the user on a warm page, against `*ngIf`',
      'switchUser',
      'canAct',
      'ngIf',
    ),
    against(
      warm,
      'An unrelated change over the rows, against `*ngIf`',
      'refresh',
      'canAct',
      'ngIf',
    ),
    against(warm, 'Remove the first row, against `*ngIf`', 'removeFirst', 'canAct', 'ngIf'),
    against(
      warm,
      'Change detection over 5,000 pipes, against CASL’s',
      'refresh',
      'canPipe',
      'caslPipe',
    ),
    compare(
      'Heap per row, against `*ngIf`',
      warm('canAct', 'bytes') / 5000,
      warm('ngIf', 'bytes') / 5000,
      ' B',
    ),
  ]);
}

export async function names() {
  const cold = await withSpeedPage((call) =>
    sampleTables(call, ['ngIf', 'hasPermission', 'ngx'], 61),
  );
  // On a page of its own, as an app has one of the two.
  const moved = await withSpeedPage((call) => sampleTables(call, ['dropIn', 'ngx'], 61));
  const movedWarm = await withSpeedPage(async (call) => {
    await call('keepWarm');
    return sampleTables(call, ['dropIn', 'ngx'], 61);
  });
  const dropInRows = (table, page) => [
    compare(
      `Create the template of ngx-permissions on a ${page} page: the drop-in against the original`,
      table('dropIn', 'create'),
      table('ngx', 'create'),
      ' ms',
    ),
    compare(
      'Switch the user over it',
      table('dropIn', 'switchUser'),
      table('ngx', 'switchUser'),
      ' ms',
    ),
  ];
  const rows = (measure, field) => [
    compare(
      `${measure}, against \`*ngIf\``,
      cold('hasPermission', field),
      cold('ngIf', field),
      ' ms',
    ),
    compare(
      'The same, against ngx-permissions',
      cold('hasPermission', field),
      cold('ngx', field),
      ' ms',
    ),
  ];
  printTable(COMPARISON, [
    ...rows('Create 5,000 `*hasPermission` rows on a cold page', 'create'),
    ...rows('Switch the user over them', 'switchUser'),
    ...dropInRows(moved, 'cold'),
    ...dropInRows(movedWarm, 'warm'),
  ]);
}

export async function scale() {
  await withSpeedPage(async (call) => {
    await call('keepWarm');
    const names = ['ngIf 5000', 'canAct 5000', 'ngIf 50000', 'canAct 50000'];
    const table = await interleave(names, 11, (name) =>
      call('table', name.split(' ')[0], Number(name.split(' ')[1])),
    );
    const growth = (name, field) =>
      table(`${name} 50000`, field) / table(`${name} 5000`, field) / 10;
    const against = (measure, field) =>
      compare(
        `${measure} per row: growth from 5,000 to 50,000 rows, against \`*ngIf\`’s`,
        growth('canAct', field),
        growth('ngIf', field),
        '×',
      );
    printTable(COMPARISON, [
      against('Creation time', 'create'),
      against('Switch time', 'switchUser'),
      against('Heap', 'bytes'),
    ]);

    const rows = [];
    for (const [name, inOwnScope] of [
      ['5,000 rows', false],
      ['a scope with 5,000 rows', true],
    ]) {
      const before = await call('churn', inOwnScope);
      rows.push(
        compare(
          `Heap after 100 more rounds of creating and destroying ${name}`,
          (await call('churn', inOwnScope)) / 1e6,
          before / 1e6,
          ' MB',
        ),
      );
    }
    printTable(COMPARISON, rows);
    console.log(
      `\nAbility calls on creation, an unrelated change and a switch: ${(await call('abilityCalls')).join(', ')}.`,
    );
  });
}

export async function links() {
  await withSpeedPage(async (call) => {
    const menu = await interleave(['canOpen', 'canAct'], 21, (name) => call('menu', name));
    printTable(COMPARISON, [
      compare(
        'Switch the user over 500 links into 1,000 routes, against 500 `*canAct`s',
        menu('canOpen', 'switchUser'),
        menu('canAct', 'switchUser'),
        ' ms',
      ),
    ]);
    console.log(
      `\nURLs matched again on those switches and an unrelated change: ${menu('canOpen', 'matches')}.`,
    );
  });
}
