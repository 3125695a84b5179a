import { provideLocationMocks } from '@angular/common/testing';
import {
  Component,
  importProvidersFrom,
  provideZoneChangeDetection,
  provideZonelessChangeDetection,
  signal,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideRouter, Router } from '@angular/router';
import fc from 'fast-check';
import * as ours from 'ng-ability/ngx-permissions';
import * as original from 'ngx-permissions';
import { of } from 'rxjs';

const NAMES = ['a', 'b', 'c', 'R', 'S'];
const VALIDATORS = {
  yes: () => true,
  no: () => false,
  nothing: () => undefined,
  'reads the store': (name, store) => Object.keys(store).some((it) => it !== name),
  list: () => ['x'],
  'empty list': () => [],
  'later yes': () => Promise.resolve(true),
  'later no': () => Promise.resolve(false),
  'later nothing': () => Promise.resolve(),
  'later rejects': () => Promise.reject(),
  'later stream': () => of(false, true),
};
const REDIRECTS = {
  none: () => undefined,
  path: () => '/to/path',
  arguments: () => ({
    navigationCommands: ['/to', 'args'],
    navigationExtras: { queryParams: { q: 1 } },
  }),
  functions: () => ({
    navigationCommands: (_route, state) => ['/to', state ? 'state' : 'no state'],
    navigationExtras: () => ({ fragment: 'f' }),
  }),
  function: () => (name) => `/to/${name}`,
  'function of arguments': () => (name) => ({ navigationCommands: ['/to', name] }),
  'by name': () => ({
    a: '/to/for-a',
    b: (name) => `/to/f-${name}`,
    R: { navigationCommands: ['/to', 'R'] },
    default: '/to/default',
  }),
};

const name = fc.constantFrom(...NAMES);
const list = fc.uniqueArray(name, { maxLength: 3 });
const validator = fc.constantFrom(...Object.keys(VALIDATORS));
const part = fc.oneof(fc.constant(undefined), name, list);
const change = fc.oneof(
  fc.tuple(
    fc.constantFrom('loadPermissions', 'addPermission'),
    list,
    fc.option(validator, { freq: 2 }),
  ),
  fc.tuple(fc.constant('addRole'), name, fc.oneof(list, validator)),
  fc.tuple(fc.constant('addRoleWithPermissions'), name, list),
  fc.tuple(fc.constantFrom('removePermission', 'removeRole'), name),
  fc.tuple(fc.constantFrom('flushPermissions', 'flushRoles', 'flushRolesAndPermissions')),
);
const strategy = fc.constantFrom(undefined, undefined, undefined, 'show', 'remove', 'mark');
const step = fc.record({
  changes: fc.array(change, { maxLength: 3 }),
  only: part,
  except: part,
  asFunctions: fc.boolean(),
  redirect: fc.constantFrom(...Object.keys(REDIRECTS)),
  place: fc.constantFrom('canActivate', 'canActivateChild', 'canMatch', 'canLoad'),
  guard: fc.constantFrom('ngxPermissionsGuard', 'NgxPermissionsGuard'),
});
const scenarios = fc.record({
  templates: fc.subarray(['Then', 'Else', 'OnlyThen', 'OnlyElse', 'ExceptThen', 'ExceptElse']),
  strategies: fc.tuple(strategy, strategy, strategy, strategy),
  steps: fc.array(step, { minLength: 3, maxLength: 6 }),
});

const breathe = async () => {
  for (let round = 0; round < 2; round++) await new Promise((next) => setTimeout(next));
};

function createHost(library, templates) {
  return Component({
    imports: [library.NgxPermissionsModule],
    template: `
      <ng-template [ngxPermissionsOnly]="only()" [ngxPermissionsExcept]="except()"
        ${templates.map((it) => `[ngxPermissions${it}]="${it}"`).join(' ')}
        [ngxPermissionsAuthorisedStrategy]="strategies[0]" [ngxPermissionsOnlyUnauthorisedStrategy]="strategies[1]"
        (permissionsAuthorized)="events.push('yes')" (permissionsUnauthorized)="events.push('no')"><b>content</b></ng-template>
      ${templates.map((it) => `<ng-template #${it}>${it}</ng-template>`).join('')}`,
  })(
    class {
      only = signal(undefined);
      except = signal(undefined);
      strategies = [];
      events = [];
    },
  );
}

/** Plays a scenario on one of the two libraries, and gives all that an app could see. */
async function play(library, { templates, strategies, steps }) {
  const routes = steps.map(({ only, except, asFunctions, redirect, place, guard }, at) => {
    // Listed differences: a function that gives one name, and an empty `only` beside `except`.
    const given = (names) => (asFunctions && names ? () => [names].flat() : names);
    const permissions = {
      only: only?.length ? given(only) : undefined,
      except: given(except),
      redirectTo: REDIRECTS[redirect](),
    };
    return {
      path: `page${at}`,
      data: { permissions },
      [place]: [library[guard]],
      loadChildren: () => [{ path: '', children: [] }],
    };
  });
  TestBed.resetTestingModule().configureTestingModule({
    providers: [
      typeof Zone === 'undefined' ? provideZonelessChangeDetection() : provideZoneChangeDetection(),
      importProvidersFrom(library.NgxPermissionsModule.forRoot()),
      provideRouter([...routes, { path: '**', children: [] }]),
      provideLocationMocks(),
    ],
  });
  const [permissions, roles, configuration] = [
    'Permissions',
    'Roles',
    'PermissionsConfiguration',
  ].map((it) => TestBed.inject(library[`Ngx${it}Service`]));
  configuration.addPermissionStrategy(
    'mark',
    ({ elementRef }) => (elementRef.nativeElement.previousSibling.title += 'marked'),
  );
  if (strategies[2]) configuration.setDefaultOnAuthorizedStrategy(strategies[2]);
  if (strategies[3]) configuration.setDefaultOnUnauthorizedStrategy(strategies[3]);
  const router = TestBed.inject(Router);
  const fixture = TestBed.createComponent(createHost(library, templates));
  const host = Object.assign(fixture.componentInstance, { strategies });
  const shown = async () => {
    fixture.detectChanges();
    await breathe();
    fixture.detectChanges();
    await breathe();
    return [
      fixture.nativeElement.textContent.trim(),
      fixture.nativeElement.querySelector('b')?.title,
      ...host.events.splice(0),
    ];
  };

  const seen = [];
  let hasLater = false;
  for (const [at, { changes, only, except }] of steps.entries()) {
    for (const [method, ...args] of changes) {
      if (/WithPermissions|AndPermissions/.test(method)) {
        // These change both stores, and ngx-permissions may end up showing the state in between.
        [host.only, host.except].forEach((it) => it.set(undefined));
        seen.push(await shown());
      }
      hasLater ||= `${args[1]}`.startsWith('later');
      (method in permissions ? permissions : roles)[method](
        args[0],
        VALIDATORS[args[1]] ?? args[1] ?? undefined,
      );
      seen.push(await shown());
    }
    host.only.set(only);
    host.except.set(except);
    seen.push(await shown());
    seen.push([await permissions.hasPermission(only), await roles.hasOnlyRoles(except)]);
    seen.push([permissions.getPermissions(), roles.getRoles()]);

    await router.navigateByUrl(`/page${at}`);
    await breathe();
    const path = router.routerState.snapshot.root.firstChild?.routeConfig.path;
    // Of several names that deny, timing picks the one to redirect by.
    const names = [only, except].flat().filter(Boolean);
    const isTimed = names.length > 1 && (hasLater || names.some((it) => roles.getRole(it)));
    seen.push([path, isTimed ? router.url.startsWith('/to') : router.url]);
  }
  return seen;
}

it('agrees with ngx-permissions on random stores, rules and navigations', async () => {
  const seen = [];
  await fc.assert(
    fc.asyncProperty(scenarios, async (scenario) => {
      const expected = await play(original, scenario);
      expect(await play(ours, scenario)).toEqual(expected);
      seen.push(...expected.flat());
    }),
    { seed: Number(process.env.SEED ?? 19), numRuns: Number(process.env.RUNS ?? 50) },
  );
  expect(seen).toEqual(
    expect.arrayContaining(['content', 'ExceptElse', 'marked', 'page1', '/to/default']),
  );
}, 240_000);

it('has every export of ngx-permissions', () => {
  expect(Object.keys(ours)).toEqual(expect.arrayContaining(Object.keys(original)));
});
