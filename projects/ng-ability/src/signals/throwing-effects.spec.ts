// Angular gives up a change detection in which an effect throws, and the effects after it wait.
import {
  Component,
  effect,
  ErrorHandler,
  provideEnvironmentInitializer,
  signal,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { NgAbilityService, provideAbilities, withGuardTimeout, withUser } from 'ng-ability';
import { EnableIfCanDirective } from 'ng-ability/controls';
import { HasPermissionPipe, permissionAbility } from 'ng-ability/permissions';
import { admin, startApp, strictSetUp } from '../../../../test/authorized-app';
import { pause } from '../../../../test/routed-app';

@Component({
  imports: [EnableIfCanDirective, HasPermissionPipe],
  template: `<button enableIfCan="admin" enableIfCanOn="permission">
    {{ 'admin' | hasPermission }}
  </button>`,
})
class Controls {}

describe.each([
  [1, 'before'],
  [1, 'after'],
  [3, 'before'],
])('when %i effects of the app throw %s ours as the user changes,', (count, order) => {
  function start(first) {
    const user = signal(first);
    const addEffects = () => {
      for (let made = 0; made < count; made++) {
        effect(() => user() === first || JSON.parse(''));
      }
    };
    const app = startApp([
      order === 'before' ? provideEnvironmentInitializer(addEffects) : [],
      strictSetUp({ user: () => user }, [withGuardTimeout(2000)]),
    ]);
    if (order === 'after') TestBed.runInInjectionContext(addEffects);
    const become = async (next) => {
      await pause();
      user.set(next);
      await pause(150);
      expect(app.errors.map(({ name }) => name)).toEqual(Array(count).fill('SyntaxError'));
    };
    return { ...app, become };
  }

  it('a waiting guard and whenDecided() go on', async () => {
    const app = start(undefined);
    const done = jest.fn();
    void TestBed.inject(NgAbilityService).whenDecided('permission', 'admin').then(done);
    await app.go('/admin');
    await app.become(admin());
    expect([app.path(), app.menu(), done.mock.calls[0][0].allowed]).toEqual([
      '/admin',
      'Admin',
      true,
    ]);
  });

  it('a page closes, a control locks and a pipe follows', async () => {
    const app = start(admin());
    const controls = TestBed.createComponent(Controls);
    controls.autoDetectChanges();
    await app.go('/admin');
    await app.become(null);
    const { disabled, textContent } = controls.nativeElement.querySelector('button');
    expect([app.path(), disabled, textContent.trim()]).toEqual(['/login', true, 'false']);
  });
});

it('goes on evicting though onEvict and the ErrorHandler both throw', async () => {
  const user = signal(admin());
  const onEvict = jest.fn().mockImplementationOnce(() => JSON.parse(''));
  const app = startApp(strictSetUp({ user: () => user, onEvict }));
  const uncaught = [];
  const { queueMicrotask } = globalThis;
  jest
    .spyOn(globalThis, 'queueMicrotask')
    .mockImplementation((task) =>
      queueMicrotask(() => void (async () => task())().catch((it) => uncaught.push(it))),
    );
  jest.spyOn(TestBed.inject(ErrorHandler), 'handleError').mockImplementation((error) => {
    throw error;
  });
  for (let round = 0; round < 2; round++) {
    user.set(admin());
    await app.go('/admin');
    user.set(null);
    await pause(60);
    expect(app.path()).toBe('/login');
  }
  jest.restoreAllMocks();
  expect(uncaught.map(({ name }) => name)).toEqual(['SyntaxError']);
});

it('follows the user in TestBed.tick() without starting a second change detection', async () => {
  const user = signal(admin());
  const abilities = [permissionAbility({ names: (it) => it.roles })];
  TestBed.configureTestingModule({
    providers: [
      provideAbilities(
        abilities,
        withUser(() => user),
      ),
    ],
  });
  const fixture = TestBed.createComponent(Controls);
  fixture.autoDetectChanges();
  user.set(null);
  TestBed.tick();
  await pause();
  expect(fixture.nativeElement.querySelector('button').disabled).toBe(true);
});
