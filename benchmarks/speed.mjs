import { compare, COMPARISON, interleave, printTable, withSpeedPage } from './harness.mjs';

export async function checks() {
  await withSpeedPage(async (call) => {
    // The engine specialises on the ability classes that it has seen, so the run with many comes last.
    const names = await call('checkNames');
    const sample = (inTurn) =>
      interleave(
        names.filter((name) => name.includes('in turn') === inTurn),
        21,
        (name) => call('check', name),
      );
    const [ns, mixed] = [await sample(false), await sample(true)];
    const against = (measure, ours, theirs, target) =>
      compare(measure, ns(ours), ns(theirs), ' ns', target);
    printTable(COMPARISON, [
      against('`can()` by key, against CASL', 'key', 'key, CASL', 0.5),
      against('`can()` on a class instance, against CASL', 'instance', 'instance, CASL', 0.33),
      against('By key, 1,000 abilities against 10', 'key, 1,000 abilities', 'key', 1.5),
      against(
        'On an instance, 1,000 abilities against 10',
        'instance, 1,000 abilities',
        'instance',
        1.5,
      ),
      compare(
        'Eight keys and ability classes in turn, against CASL',
        mixed('keys in turn'),
        mixed('keys in turn, CASL'),
        ' ns',
      ),
      against('Three gatekeepers, against none', 'instance, 3 gatekeepers', 'instance'),
      against('The last of 10 predicates, against a class', 'last of 10 predicates', 'instance'),
      against('The last of 100 predicates, against a class', 'last of 100 predicates', 'instance'),
    ]);
    console.log(
      `\nBytes allocated by a million checks: ${await call('garbage', 'key')} by key, ${await call('garbage', 'instance')} on instances.`,
    );
  });
}

function sampleTables(call) {
  return interleave(['ngIf', 'canAct', 'ngx', 'canPipe', 'caslPipe'], 31, (name) =>
    call('table', name, 5000),
  );
}

export async function rendering() {
  const cold = await withSpeedPage(sampleTables);
  const coldRow = (measure, field) =>
    compare(
      `${measure} on a cold page, against \`*ngIf\``,
      cold('canAct', field),
      cold('ngIf', field),
      ' ms',
    );

  await withSpeedPage(async (call) => {
    await call('keepWarm');
    const table = await sampleTables(call);
    const against = (measure, field, ours, theirs, target) =>
      compare(measure, table(ours, field), table(theirs, field), ' ms', target);
    printTable(COMPARISON, [
      against('Create 5,000 `*canAct` rows, against `*ngIf`', 'create', 'canAct', 'ngIf', 1.35),
      against('Create them, against ngx-permissions', 'create', 'canAct', 'ngx', 0.25),
      against('Switch the user, against `*ngIf`', 'switchUser', 'canAct', 'ngIf', 1.2),
      against('Switch the user, against ngx-permissions', 'switchUser', 'canAct', 'ngx', 0.25),
      against(
        'Change detection over 5,000 pipes, against CASL’s',
        'refresh',
        'canPipe',
        'caslPipe',
        1,
      ),
      against('An unrelated change over the rows, against `*ngIf`', 'refresh', 'canAct', 'ngIf'),
      against('Remove the first row, against `*ngIf`', 'removeFirst', 'canAct', 'ngIf'),
      compare(
        'Heap per row, against `*ngIf`',
        table('canAct', 'bytes') / 5000,
        table('ngIf', 'bytes') / 5000,
        ' B',
      ),
      coldRow('Create the rows', 'create'),
      coldRow('Switch the user', 'switchUser'),
    ]);
  });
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
        1.3,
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
        3,
      ),
    ]);
    console.log(
      `\nURLs matched again on those switches and an unrelated change: ${menu('canOpen', 'matches')}.`,
    );
  });
}
