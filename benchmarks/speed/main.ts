// The page that run.mjs drives. Each function takes one sample; the driver interleaves them.
import { createEnvironmentInjector, importProvidersFrom, type Type } from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import { createMongoAbility, PureAbility } from '@casl/ability';
import { AbilityFor, provideAbilities } from 'ng-ability';
import { NgxPermissionsModule as DropInModule } from 'ng-ability/ngx-permissions';
import { NgxPermissionsModule } from 'ngx-permissions';
import { appCheckVariants } from './app-checks';
import { checkVariants } from './checks';
import { startMenus } from './links';
import { nameVariants } from './names';
import { createRows, NamesAbility, Row, RowAbility, Session, type User } from './policy';
import { Stage } from './stage';
import {
  CanActTable,
  CanPipeTable,
  CaslPipeTable,
  DropInTable,
  HasPermissionTable,
  NgIfTable,
  NgxTable,
  type Table,
} from './tables';

declare function gc(options: { type: 'major'; execution: 'async' }): Promise<void>;

const TABLES: Record<string, Type<Table>> = {
  ngIf: NgIfTable,
  canAct: CanActTable,
  hasPermission: HasPermissionTable,
  ngx: NgxTable,
  dropIn: DropInTable,
  canPipe: CanPipeTable,
  caslPipe: CaslPipeTable,
};

function allocated(): number {
  return (performance as unknown as { memory: { usedJSHeapSize: number } }).memory.usedJSHeapSize;
}

async function heap(): Promise<number> {
  await gc({ type: 'major', execution: 'async' });
  await gc({ type: 'major', execution: 'async' });
  return allocated();
}

async function start(): Promise<object> {
  const app = await createApplication({
    providers: [
      importProvidersFrom(NgxPermissionsModule.forRoot(), DropInModule.forRoot()),
      {
        provide: PureAbility,
        useValue: createMongoAbility([], {
          detectSubjectType: (thing) => thing.constructor as never,
        }),
      },
    ],
  });
  const scope = (ability = RowAbility): ReturnType<typeof createEnvironmentInjector> =>
    createEnvironmentInjector([provideAbilities(Session, [ability, NamesAbility])], app.injector);
  const shared = scope();
  const scopeOf = (type: Type<Table>): typeof shared =>
    type === DropInTable ? app.injector : shared;
  const checks = {
    ...appCheckVariants(app.injector),
    ...checkVariants(app.injector),
    ...nameVariants(app.injector),
  };

  let menus: ReturnType<typeof startMenus> | undefined;

  return {
    menu: async (name: 'canOpen' | 'canAct') => (await (menus ??= startMenus()))(name),

    checkNames: () => Object.keys(checks),

    check(name: string): number {
      app.injector.get(Session).abilityContext.set({ id: 0 });
      return checks[name]();
    },

    /** Bytes that a million checks allocate. */
    async garbage(name: string): Promise<number> {
      app.injector.get(Session).abilityContext.set({ id: 0 });
      const before = await heap();
      checks[name]();
      return allocated() - before;
    },

    /**
     * Leaves two rows of each kind on the page, as in an app. Otherwise the collection before a
     * sample discards the engine's shapes for them, and the sample times its warming up again.
     */
    async keepWarm(): Promise<void> {
      for (const type of Object.values(TABLES)) {
        await new Stage(app, type, scopeOf(type)).show(createRows(2));
      }
    },

    async table(name: string, count: number): Promise<object> {
      const rows = createRows(count);
      const stage = new Stage(app, TABLES[name], scopeOf(TABLES[name]));
      const before = await heap();
      const create = await stage.show(rows);
      const bytes = (await heap()) - before;
      const switchUser = ((await stage.switchUser()) + (await stage.switchUser())) / 2;
      let refresh = 0;
      for (let round = 0; round < 5; round++) {
        refresh += (await stage.refresh()) / 5;
      }
      const removeFirst = await stage.show(rows.slice(1));
      stage.destroy();
      return { create, bytes, switchUser, refresh, removeFirst };
    },

    /** Ability calls by 5,000 directives: on creation, on an unrelated change, and on a switch. */
    async abilityCalls(): Promise<number[]> {
      let calls = 0;
      @AbilityFor(Row)
      class Counting extends RowAbility {
        override can(user: User | null, action: string, row?: Row): boolean {
          calls++;
          return super.can(user, action, row);
        }
      }
      const stage = new Stage(app, CanActTable, scope(Counting));
      const counts = [];
      for (const step of [
        () => stage.show(createRows(5000)),
        () => stage.refresh(),
        () => stage.switchUser(),
      ]) {
        calls = 0;
        await step();
        counts.push(calls);
      }
      stage.destroy();
      return counts;
    },

    /** The heap after each further 100 rounds of creating and destroying 5,000 rows. */
    async churn(inOwnScope: boolean): Promise<number> {
      for (let round = 0; round < 100; round++) {
        const injector = inOwnScope ? scope() : shared;
        const stage = new Stage(app, CanActTable, injector);
        await stage.show(createRows(5000));
        stage.destroy();
        if (inOwnScope) {
          injector.destroy();
        }
      }
      return heap();
    },
  };
}

Object.assign(window, { bench: start() });
