import { handler, page, pause, routedApp } from '../../test/routed-app';
import { mayCreateAfterAsking } from './extracted/combined.guard';

it.each([
  [{ id: 'ann' }, true],
  [null, false],
])('asks %p only if the ability allows, once the user has come', async (user, isAllowed) => {
  const confirm = jest.spyOn(window, 'confirm').mockClear().mockReturnValue(true);
  const routes = [{ path: 'new', component: page('new'), canActivate: [mayCreateAfterAsking] }];
  const app = routedApp(routes, { providers: [handler(() => false)] });
  app.session.abilityContextReady.set(false);
  const navigation = app.go('/new');
  await pause();
  app.session.abilityContext.set(user);
  app.session.abilityContextReady.set(true);
  expect([await navigation, confirm.mock.calls.length > 0]).toEqual([isAllowed, isAllowed]);
});
