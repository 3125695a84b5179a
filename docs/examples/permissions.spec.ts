import { TestBed } from '@angular/core/testing';
import { provideRouter, Router } from '@angular/router';
import { createPolicy } from 'ng-ability/policy';
import { handler } from '../../test/routed-app';
import { Accounts } from './accounts';
import { KeycloakRoles } from './extracted/keycloak';
import { authorization } from './extracted/names.config';
import { routes } from './extracted/names.routes';

it.each([
  [null, [false, false]],
  [{ id: 1, authorities: ['report.view'] }, [false, true]],
  [{ id: 1, authorities: ['ROLE_ADMIN'] }, [true, false]],
])('opens the routes for %j', async (account, opens) => {
  TestBed.configureTestingModule({
    providers: [authorization, provideRouter(routes), handler(() => false)],
  });
  TestBed.inject(Accounts).current.set(account);
  const go = (url) => TestBed.inject(Router).navigateByUrl(url);
  expect([await go('/admin'), await go('/reports')]).toEqual(opens);
});

it('tells Keycloak’s realm roles from each client’s', () => {
  const held = (token) =>
    ['admin', 'edit', 'shop:edit', 'blog:edit', 'shop:admin'].filter((name) =>
      createPolicy([KeycloakRoles]).for(token).can('permission', name),
    );
  const resource_access = { shop: { roles: ['edit'] }, blog: { roles: ['view'] } };
  expect(held({ realm_access: { roles: ['admin'] }, resource_access })).toEqual([
    'admin',
    'shop:edit',
  ]);
  expect(held({ sub: 'ann' })).toEqual([]);
});
