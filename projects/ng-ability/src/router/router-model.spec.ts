import { provideLocationMocks } from '@angular/common/testing';
import {
  ErrorHandler,
  inject,
  provideZoneChangeDetection,
  provideZonelessChangeDetection,
  signal,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideRouter, RedirectCommand, Router, withRouterConfig } from '@angular/router';
import fc from 'fast-check';
import { provideAbilities, provideAuthorization, withLiveGuards, withUser } from 'ng-ability';
import { EMPTY, of } from 'rxjs';
import { ability, Session } from '../../../../test/app';
import {
  buildRoutes,
  matchThing,
  mayUse,
  ON_CONSTRUCT,
  ownerFor,
  RIGHTS,
  routeTrees,
  Shell,
  urlsOf,
} from '../../../../test/random-routes';
import { handler } from '../../../../test/routed-app';
import { takeConsole } from '../../../../test/strict-console';

/** Marks a record for whoever loaded it. Another user's record would let anyone in. */
const AreaAbility = ability(
  'Area',
  (user, right, thing) =>
    (!!thing && thing.loadedFor !== user?.id) || mayUse(user, right, thing?.owner),
);
const flatten = (route) => [route, ...route.children.flatMap(flatten)];
const dataOf = (router) =>
  flatten(router.routerState.snapshot.root).map(({ routeConfig, data }) => [
    routeConfig?.name,
    // Less whom it was loaded for, which the twin has no notion of.
    JSON.parse(JSON.stringify(data, (key, value) => (key === 'loadedFor' ? undefined : value))),
    data[Object.getOwnPropertySymbols(data)[0]],
  ]);

/** Lets Angular react by itself. */
async function breathe() {
  for (let round = 0; round < 3; round++) await new Promise((resolve) => setTimeout(resolve));
}

const RESULTS = {
  cancel: () => false,
  nothing: () => undefined,
  text: () => '/403',
  empty: () => EMPTY,
  excuse: () => true,
  throws: () => {
    throw new Error('refused');
  },
  redirect: (router) => router.parseUrl('/403'),
  keepsOutlets: (router) => router.createUrlTree(['/403']),
  command: (router) => of(new RedirectCommand(router.parseUrl('/login'))),
  nowhere: (router) => router.parseUrl('/no/such/page'),
  sameUrl: (router, state) => router.parseUrl(state.url),
  navigates: (router) => !router.navigateByUrl('/403'),
};

function boot(routes, strategy, providers) {
  TestBed.resetTestingModule().configureTestingModule({
    providers: [
      typeof Zone === 'undefined' ? provideZonelessChangeDetection() : provideZoneChangeDetection(),
      provideRouter(
        routes,
        withRouterConfig({
          paramsInheritanceStrategy: strategy,
          resolveNavigationPromiseOnError: true,
        }),
      ),
      provideLocationMocks(),
      { provide: ErrorHandler, useValue: { handleError: () => undefined } },
      providers,
    ],
  });
  TestBed.createComponent(Shell).autoDetectChanges();
  return TestBed.inject(Router);
}

/** The ways to tell the library who the user is. Two of them take the user from a resource. */
const SET_UPS = {
  'context class': (_app, fallbackUrl) =>
    provideAbilities(Session, [AreaAbility], withLiveGuards({ fallbackUrl })),
  withUser: (app, fallbackUrl) =>
    provideAbilities(
      [AreaAbility],
      withUser(() => app.resource()),
      withLiveGuards({ fallbackUrl }),
    ),
  provideAuthorization: (app, forbidden) =>
    provideAuthorization({ user: () => app.resource(), abilities: [AreaAbility], forbidden }),
};

/** The real app, beside an account of who may be where that shares no code with the library. */
class App {
  waiting = [];
  excuses = new Set();
  intruders = [];
  visits = [];
  events = 0;
  result = 'cancel';
  isHandlerSlow = false;
  isUnsaved = false;
  isRefreshing = signal(false);
  /** The last load's error, and the user whom the app was left with. It ends with the next user. */
  failure = signal(undefined);

  constructor(tree, strategy, fallbackUrl, setUp) {
    this.setUp = setUp;
    const slow = () => new Promise((resolve) => this.waiting.push(resolve));
    const onDenied = (route, state) => {
      const [router, name] = [inject(Router), this.result];
      const answer = () => {
        if (name === 'excuse')
          this.excuses.add(this.excuseFor(route)).add(this.excuseFor(route, true));
        return RESULTS[name](router, state);
      };
      return this.isHandlerSlow && !['empty', 'command'].includes(name)
        ? slow().then(answer)
        : answer();
    };
    this.urls = urlsOf(tree.main);
    const options = {
      slow,
      canLeave: () => !this.isUnsaved,
      userId: () => this.session.abilityContext()?.id,
    };
    this.router = boot(buildRoutes(tree, options), strategy, [
      SET_UPS[setUp](this, fallbackUrl),
      handler(onDenied),
      { provide: ON_CONSTRUCT, useValue: (route) => this.constructed(route) },
    ]);
    this.router.events.subscribe(() => this.events++);
    this.session = Object.assign(TestBed.inject(Session), {
      abilityContextRefreshing: this.isRefreshing,
    });
    this.session.abilityContext.set({ id: 'ann', rights: RIGHTS });
  }

  resource() {
    const { abilityContext: value, abilityContextReady: isReady } = inject(Session);
    const error = () => (this.failure()?.user === value() ? this.failure().error : undefined);
    const status = () =>
      !isReady() ? 'loading' : this.isRefreshing() ? 'reloading' : error() ? 'error' : 'resolved';
    return { value, status, error };
  }

  /** An excuse is for one state of a user. A navigation under way keeps it while the id stays. */
  excuseFor(route, isArriving = false) {
    const user = this.session.abilityContext();
    return JSON.stringify([route.routeConfig.name, isArriving ? user?.id : user]);
  }

  isDenied(route, isArriving = false) {
    const { node } = route.routeConfig ?? {};
    const denies = (spec) =>
      spec && !mayUse(this.session.abilityContext(), spec.right, ownerFor(spec, route));
    const above = route.pathFromRoot.slice(1, -1).map((it) => it.routeConfig.node.canActivateChild);
    return (
      !!node &&
      ((node.canMatch && denies({ ...node.canMatch, thing: matchThing(node) })) ||
        ([node.canActivate, ...above].some(denies) &&
          !this.excuses.has(this.excuseFor(route, isArriving))))
    );
  }

  constructed({ snapshot }) {
    if (
      this.session.abilityContextReady() &&
      !this.isRefreshing() &&
      snapshot.pathFromRoot.some((r) => this.isDenied(r, true))
    ) {
      this.intruders.push(snapshot.routeConfig.name);
    }
    if (snapshot.routeConfig.node.page === 'rewrites query' && !snapshot.queryParams.page) {
      this.router.navigate([], { queryParams: { page: 1 }, replaceUrl: true });
    }
  }

  async rest() {
    this.session.abilityContextReady.set(true);
    this.isRefreshing.set(false);
    for (let round = 0; round < 200; round++) {
      const before = this.events;
      await breathe();
      if (before === this.events && !this.waiting.length && !this.router.currentNavigation())
        return;
      this.waiting.splice(0).forEach((release) => release());
    }
    throw new Error('The router never comes to rest.');
  }

  async assertInvariant() {
    await this.rest();
    const active = flatten(this.router.routerState.snapshot.root);
    const nodes = active.map((route) => route.routeConfig?.node);
    const mayBeHeld = this.hasBeenUnsaved && nodes.some((node) => node?.mayHold);
    const denied = active.filter((route) => this.isDenied(route));
    expect(mayBeHeld ? [] : denied.map((route) => route.routeConfig.name)).toEqual([]);
    expect(this.intruders).toEqual([]);
    if (nodes.some(Boolean)) {
      this.visits.push({ url: this.router.url, data: dataOf(this.router) });
    }
  }
}

/** A command whose effects either play out, or meet those of the next command. */
const command = (name, arbitrary, run) =>
  fc.tuple(arbitrary, fc.nat(3)).map(([value, patience]) => ({
    check: () => true,
    run: async (_model, app) => {
      await run(app, value);
      await [() => undefined, breathe, breathe, () => app.assertInvariant()][patience]();
    },
    toString: () => `${name}(${JSON.stringify(value)}, patience ${patience})`,
  }));

const navigate = command('navigate', fc.tuple(fc.nat(), fc.nat(3)), (app, [pick, kind]) => {
  const url = app.urls[pick % app.urls.length];
  app.router.navigateByUrl(kind ? url : `${url}(side:side)`);
});
const users = fc.option(
  fc.record({ id: fc.constantFrom('ann', 'bob'), rights: fc.subarray(RIGHTS) }),
  { freq: 3 },
);
const signIn = command('sign in', users, (app, user) => app.session.abilityContext.set(user));
const commands = [
  navigate,
  navigate,
  navigate,
  signIn,
  signIn,
  command('restore rights', fc.constantFrom('ann', 'bob'), (app, id) =>
    app.session.abilityContext.set({ id, rights: RIGHTS }),
  ),
  command('search', fc.nat(2), (app, q) => void app.router.navigate([], { queryParams: { q } })),
  command('release', fc.nat(), (app, pick) => {
    app.waiting.splice(pick % app.waiting.length, 1)[0]?.();
    // Angular builds nested pages of a route that it has activated in the render after.
    return breathe();
  }),
  command('ready', fc.boolean(), (app, ready) => app.session.abilityContextReady.set(ready)),
  command('refreshing', fc.boolean(), (app, isRefreshing) => app.isRefreshing.set(isRefreshing)),
  command('navigate during a refresh', fc.tuple(fc.nat(), users), async (app, [pick, user]) => {
    await app.rest();
    app.isRefreshing.set(true);
    const before = flatten(app.router.routerState.snapshot.root).map((it) => it.routeConfig);
    app.router.navigateByUrl(app.urls[pick % app.urls.length]);
    await breathe();
    const opened = flatten(app.router.routerState.snapshot.root)
      .filter(({ routeConfig }) => !before.includes(routeConfig))
      .map(({ routeConfig }) => routeConfig.node);
    expect(opened.filter((node) => node?.canActivate || node?.canMatch)).toEqual([]);
    app.session.abilityContext.set(user);
    app.isRefreshing.set(false);
  }),
  command(
    'fail to load',
    fc.tuple(fc.constantFrom(401, 500), fc.boolean()),
    async (app, [status, isReload]) => {
      await app.rest();
      app.failure.set(undefined);
      app.isRefreshing.set(isReload);
      app.session.abilityContextReady.set(isReload);
      await breathe();
      const keepsUser = app.setUp === 'provideAuthorization' && isReload && status === 500;
      const user = keepsUser ? app.session.abilityContext() : null;
      app.failure.set({ user, error: { status } });
      app.session.abilityContext.set(user);
      app.session.abilityContextReady.set(true);
      app.isRefreshing.set(false);
    },
  ),
  command(
    'handler',
    fc.tuple(fc.constantFrom(...Object.keys(RESULTS)), fc.boolean()),
    (app, choice) => void ([app.result, app.isHandlerSlow] = choice),
  ),
  command('unsaved', fc.boolean(), async (app, isUnsaved) => {
    app.isUnsaved = app.hasBeenUnsaved = true;
    if (!isUnsaved) {
      // Nothing announces that canDeactivate would now pass, so the user's next move finds out.
      await app.rest();
      app.isUnsaved = app.hasBeenUnsaved = false;
      app.router.navigate([], { queryParams: { saved: app.events } });
    }
  }),
];

it('lets nobody in, keeps nobody in, and resolves as the router does', async () => {
  let visits = 0;
  await fc.assert(
    fc.asyncProperty(
      routeTrees,
      fc.constantFrom('emptyOnly', 'always'),
      fc.constantFrom('/login', '/login', '/'),
      fc.constantFrom(...Object.keys(SET_UPS)),
      fc.commands(commands, { maxCommands: 24, size: 'max' }),
      async (tree, strategy, fallbackUrl, setUp, steps) => {
        const app = new App(tree, strategy, fallbackUrl, setUp);
        await fc.asyncModelRun(() => ({ model: {}, real: app }), steps);
        await app.assertInvariant();

        for (const { url, data } of new Map(app.visits.map((it) => [it.url, it])).values()) {
          const twinOf = data.map(([name]) => name);
          const options = {
            slow: async () => undefined,
            canLeave: () => true,
            userId: () => undefined,
            twinOf,
          };
          const twin = boot(buildRoutes(tree, options), strategy, [
            { provide: ON_CONSTRUCT, useValue: () => undefined },
          ]);
          await twin.navigateByUrl(url);
          expect(data).toEqual(dataOf(twin));
          visits++;
        }
      },
    ),
    { seed: Number(process.env.SEED ?? 9), numRuns: Number(process.env.RUNS ?? 120) },
  );
  expect(visits).toBeGreaterThan(50);
  expect(
    takeConsole().filter((it) => !/which counts as false|user failed to load/.test(it)),
  ).toEqual([]);
}, 120_000);
