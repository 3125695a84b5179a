import { TestBed } from '@angular/core/testing';
import { RouteAccess } from 'ng-ability';
import { ability, bob, signIn } from '../../test/app';
import { routedApp } from '../../test/routed-app';
import { routes } from './extracted/link.routes';

it('the routes hide the admin link, and land each user on their first page', async () => {
  const app = routedApp(routes, { abilities: [ability('AdminArea', (user) => user === bob)] });
  const visit = async () => [
    await app.go('/'),
    app.router.url,
    TestBed.inject(RouteAccess).canOpen('/admin'),
  ];
  expect(await visit()).toEqual([true, '/reports', false]);
  await signIn(bob);
  expect(await visit()).toEqual([true, '/admin', true]);
});
