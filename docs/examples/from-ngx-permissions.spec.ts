import { provideLocationMocks } from '@angular/common/testing';
import {
  Component,
  importProvidersFrom,
  Input,
  runInInjectionContext,
  signal,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideRouter, Router } from '@angular/router';
import fc from 'fast-check';
import { CanActDirective, NgAbilityService } from 'ng-ability';
import {
  ngxPermissionsGuard,
  NgxPermissionsModule,
  NgxPermissionsService,
  NgxRolesService,
} from 'ngx-permissions';
import { settle } from '../../test/app';
import { page, pause } from '../../test/routed-app';
import { onAccess } from './extracted/on-access';
import {
  type MenuItem,
  permissionProviders,
  Permissions,
  permissionsGuard,
  visibleMenu,
} from './extracted/permissions';
import { Toolbar } from './extracted/toolbar';

const PERMISSIONS = ['canEdit', 'canDelete', 'can', 'ADMIN'];
const ROLES = ['ADMIN', 'MANAGER', 'GUEST'];
const RUNS = { seed: 2016, numRuns: 150 };

const permissionList = fc.subarray(PERMISSIONS);
const users = fc.record({
  permissions: permissionList,
  roles: fc.dictionary(fc.constantFrom(...ROLES), permissionList, { maxKeys: 3 }),
});
const name = fc.constantFrom(...PERMISSIONS, ...ROLES);
const names = fc.oneof(name, fc.array(name, { maxLength: 3 }));
const rules = fc.record({ only: names, except: names }, { requiredKeys: [] });
const redirects = fc.constantFrom<unknown>(undefined, '/away', 'away', ['/away', 7], {
  navigationCommands: ['away'],
  navigationExtras: { queryParams: { from: 'guard' } },
});
const menus = (depth: number) =>
  fc.array(
    fc.record(
      { id: fc.nat(999), permissions: rules, ...(depth && { children: menus(depth - 1) }) },
      { requiredKeys: ['id'] },
    ),
    { maxLength: 3 },
  );

@Component({
  imports: [CanActDirective, NgxPermissionsModule],
  template: `
    <p id="theirs">
      <ng-template
        [ngxPermissionsOnly]="rule().only"
        [ngxPermissionsExcept]="rule().except"
        [ngxPermissionsElse]="no"
        (permissionsAuthorized)="theirEvents.push(true)"
        (permissionsUnauthorized)="theirEvents.push(false)"
        >yes</ng-template
      >
    </p>
    <p id="ours"><b *canAct="'pass'; on: 'Rule'; with: rule(); else no">yes</b></p>
    <ng-template #no>no</ng-template>
  `,
})
class BothDirectives {
  readonly rule = signal<Record<string, unknown>>({});
  readonly theirEvents = [];
}

@Component({
  selector: 'app-their-menu',
  imports: [NgxPermissionsModule],
  template: `@for (item of items; track $index) {
    <ng-template
      [ngxPermissionsOnly]="item.permissions?.only"
      [ngxPermissionsExcept]="item.permissions?.except"
      >{{ item.id }}(<app-their-menu [items]="item.children" />)</ng-template
    >
  }`,
})
class TheirMenu {
  @Input() items = [];
}

function load({ permissions, roles = {} }) {
  TestBed.inject(NgxPermissionsService).loadPermissions(permissions);
  TestBed.inject(NgxRolesService).flushRoles();
  TestBed.inject(NgxRolesService).addRoles(roles);
  TestBed.inject(Permissions).load(permissions, roles);
}

function showBoth(rule) {
  const fixture = TestBed.createComponent(BothDirectives);
  fixture.componentInstance.rule.set(rule);
  fixture.detectChanges();
  const read = async () => {
    await pause(0);
    fixture.detectChanges();
    const text = (id) => fixture.nativeElement.querySelector(id).textContent.trim();
    return { theirs: text('#theirs'), ours: text('#ours') };
  };
  return { fixture, read };
}

const Page = page('page');

/** Where a navigation to a route with this guard and data ends. */
async function destination(guard, permissions) {
  const router = TestBed.inject(Router);
  router.resetConfig([
    { path: 'guarded', component: Page, canActivate: [guard], data: { permissions } },
    { path: '**', component: Page },
  ]);
  await router.navigateByUrl('/start');
  await router.navigateByUrl('/guarded');
  await pause(0);
  return router.url;
}

beforeEach(() =>
  TestBed.configureTestingModule({
    providers: [
      permissionProviders,
      importProvidersFrom(NgxPermissionsModule.forRoot()),
      provideRouter([]),
      provideLocationMocks(),
    ],
  }),
);

describe('the recipe, beside the real ngx-permissions', () => {
  it('shows the same content and reports the same changes as permissions change', async () => {
    const seen = new Set();
    const property = fc.asyncProperty(rules, users, permissionList, async (rule, user, later) => {
      load(user);
      const { fixture, read } = showBoth(rule);
      const events = [];
      runInInjectionContext(fixture.componentRef.injector, () =>
        onAccess(rule, (allowed) => events.push(allowed)),
      );
      for (const permissions of [user.permissions, later]) {
        // One call on their side: each of several would fire their outputs on the way.
        TestBed.inject(NgxPermissionsService).loadPermissions(permissions);
        TestBed.inject(Permissions).load(permissions, user.roles);
        const { theirs, ours } = await read();
        expect(ours).toBe(theirs);
        seen.add(ours);
      }
      expect(events).toEqual(fixture.componentInstance.theirEvents);
      fixture.destroy();
    });
    await fc.assert(property, RUNS);
    expect(seen).toEqual(new Set(['yes', 'no']));
  });

  it('ends a navigation at the same URL', async () => {
    const seen = new Set();
    const property = fc.asyncProperty(users, rules, redirects, async (user, rule, redirectTo) => {
      load(user);
      const ours = await destination(permissionsGuard, { ...rule, redirectTo });
      expect(ours).toBe(await destination(ngxPermissionsGuard, { ...rule, redirectTo }));
      seen.add(ours);
    });
    await fc.assert(property, RUNS);
    expect(seen).toEqual(new Set(['/guarded', '/start', '/away', '/away/7', '/away?from=guard']));
  });

  it('leaves the same entries of a nested menu', async () => {
    const print = (items = []) => items.map((it) => `${it.id}(${print(it.children)})`).join('');
    const property = fc.asyncProperty(users, menus(2), async (user, menu) => {
      load(user);
      const fixture = TestBed.createComponent(TheirMenu);
      fixture.componentRef.setInput('items', menu);
      // Each level of theirs renders after a promise.
      for (let level = 0; level < 4; level++) {
        fixture.detectChanges();
        await pause(0);
      }
      const ours = TestBed.runInInjectionContext(() => visibleMenu(signal(menu as MenuItem[])));
      expect(print(ours())).toBe(fixture.nativeElement.textContent.replace(/\s/g, ''));
      fixture.destroy();
    });
    await fc.assert(property, { ...RUNS, numRuns: 60 });
  });
});

describe('the deliberate differences', () => {
  it('shows nothing and reports nothing before the permissions are loaded', async () => {
    const react = jest.fn();
    TestBed.runInInjectionContext(() => onAccess({ except: 'GUEST' }, react));
    expect(await showBoth({ except: 'GUEST' }).read()).toEqual({ theirs: 'yes', ours: '' });
    expect(react).not.toHaveBeenCalled();
  });

  it.each([
    { only: undefined },
    { only: null },
    { except: '' },
    { onyl: 'ADMIN' },
    { only: 'constructor' },
  ])('denies %p', async (rule) => {
    load({ permissions: [] });
    expect(await showBoth(rule).read()).toEqual({ theirs: 'yes', ours: 'no' });
  });

  it.each([
    { only: () => ['a'] },
    { only: 'a', redirectTo: () => '/away' },
    { only: 'a', redirectTo: { default: '/away' } },
    { only: 'a', redirectTo: { navigationCommands: () => ['/away'] } },
  ])('refuses a route with %p', async (rule) => {
    load({ permissions: ['a'] });
    expect(await destination(ngxPermissionsGuard, rule)).toBe('/guarded');
    expect(await destination(permissionsGuard, rule)).toBe('/start');
  });

  it('refuses a redirect map, under which their `only` needs every name', async () => {
    load({ permissions: ['a'] });
    const rule = { only: ['a', 'b'], redirectTo: { default: '/away' } };
    expect(await destination(ngxPermissionsGuard, rule)).toBe('/away');
    expect(await destination(permissionsGuard, rule)).toBe('/start');
  });

  it('refuses a guarded route without a rule', async () => {
    load({ permissions: ['a'] });
    await expect(destination(ngxPermissionsGuard, undefined)).rejects.toThrow(TypeError);
    expect(await destination(permissionsGuard, undefined)).toBe('/start');
  });

  it('never allows on malformed permissions or rules', () => {
    const can = (permissions, roles, rule) => {
      TestBed.inject(Permissions).load(permissions, roles);
      return TestBed.inject(NgAbilityService).can('Rule', 'pass', rule);
    };
    expect(can(['canEdit'], {}, { except: 'GUEST' })).toBe(true);
    expect([
      can('canEdit', {}, { only: 'can' }),
      can(undefined, {}, { except: 'GUEST' }),
      can([], ['GUEST'], { except: 'GUEST' }),
      can([], { GUEST: () => true }, { except: 'GUEST' }),
      ...[undefined, null, [], 'ADMIN', Promise.resolve({}), { except: [7] }].map((rule) =>
        can([], {}, rule),
      ),
    ]).not.toContain(true);
  });
});

it('hides from an excluded role what its permissions would show', async () => {
  const { nativeElement } = TestBed.createComponent(Toolbar);
  const permissions = ['canEdit', 'canDelete'];
  load({ permissions });
  await settle();
  expect(nativeElement.textContent).toBe('EditCommentDelete');
  load({ permissions, roles: { GUEST: ['canEdit'] } });
  await settle();
  expect(nativeElement.textContent).toBe('EditNot for GUEST');
});
