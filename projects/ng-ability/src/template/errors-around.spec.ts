import {
  ApplicationRef,
  ChangeDetectionStrategy,
  Component,
  createComponent,
  effect,
  Injector,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { CanActDirective, CannotActDirective, NgAbilityService } from 'ng-ability';
import { HasPermissionDirective, permissionAbility } from 'ng-ability/permissions';
import {
  ArticleAbility,
  collectErrors,
  Session,
  settle,
  setUp,
  signIn,
} from '../../../../test/app';

const PLAIN = `<b *canAct="'create'; on: 'Article'">secret</b>`;

@Component({ selector: 'app-broken', template: '' })
class Broken {
  value = JSON.parse('');
}

function start(providers = []) {
  const { errors, provider } = collectErrors();
  TestBed.configureTestingModule({ rethrowApplicationErrors: false });
  setUp([ArticleAbility, permissionAbility({ names: (user) => [user.id] })], [provider, providers]);
  return { errors, user: TestBed.inject(Session).abilityContext };
}

/** An OnPush component of its own, which nothing but its directive marks for a check. */
function mount(template, fields = {}) {
  const app = TestBed.inject(ApplicationRef);
  const type = Component({
    selector: `app-page-${app.viewCount}`,
    template,
    imports: [CanActDirective, CannotActDirective, HasPermissionDirective, Broken],
    changeDetection: ChangeDetectionStrategy.OnPush,
  })(class {});
  const ref = createComponent(type, { environmentInjector: app.injector });
  Object.assign(ref.instance, fields);
  app.attachView(ref.hostView);
  return ref.location.nativeElement;
}

const texts = (...hosts) => hosts.map((host) => host.textContent);

it('follows a sign-out at which an effect of the app throws', async () => {
  const { user } = start();
  effect(() => user().id, { injector: TestBed.inject(Injector) });
  const host = mount(PLAIN);
  await settle();
  expect(texts(host)).toEqual(['secret']);

  user.set(null);
  expect(() => TestBed.tick()).toThrow(TypeError);
  await settle();
  expect(texts(host)).toEqual(['']);
});

it.each([
  `<b *hasPermission="rule; else no">secret</b>`,
  `<b *canAct="actions; on: 'Article'; else no">secret</b>`,
])('denies %s while reading its input throws, and leaves its neighbours working', async (own) => {
  const { errors, user } = start();
  const fields = {
    rule: {
      get any() {
        return [user().id];
      },
    },
    actions: {
      get any() {
        return user().id && ['create'];
      },
    },
  };
  const hosts = [
    mount(PLAIN),
    mount(`${own}<ng-template #no>no</ng-template>`, fields),
    mount(PLAIN),
  ];
  await settle();
  expect(texts(...hosts)).toEqual(['secret', 'secret', 'secret']);

  await signIn(null);
  expect([texts(...hosts), errors]).toEqual([['', 'no', ''], [expect.any(TypeError)]]);

  await signIn({ id: 'bob' });
  expect(texts(...hosts)).toEqual(['secret', 'secret', 'secret']);
});

it('denies while a stub of the service throws', async () => {
  const can = () => !!TestBed.inject(Session).abilityContext().id;
  const { errors } = start([{ provide: NgAbilityService, useValue: { can } }]);
  const host = mount(PLAIN);
  await settle();
  expect(texts(host)).toEqual(['secret']);

  await signIn(null);
  expect([texts(host), errors.length]).toEqual([[''], 1]);
});

it.each([
  `<b *hasPermission="'ann'; else no">own</b>`,
  `<ng-template canAct="ann" canActOn="permission" [canActElse]="no" cannotAct="bob" cannotActOn="permission">own</ng-template>`,
])('goes on after the else template of %s has thrown', async (own) => {
  const { user } = start();
  const host = mount(`${own}${PLAIN}<ng-template #no><app-broken /></ng-template>`);
  await settle();
  expect(texts(host)).toEqual(['ownsecret']);

  user.set(null);
  expect(() => TestBed.tick()).toThrow(SyntaxError);
  expect(host).not.toHaveTextContent('own');

  await signIn({ id: 'ann' });
  expect(texts(host)).toEqual(['ownsecret']);
});
