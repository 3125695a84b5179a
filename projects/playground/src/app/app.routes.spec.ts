import { auditRoutes } from 'ng-ability/testing';
import { appAbilities } from './app.config';
import { routes } from './app.routes';
import { USERS } from './auth/users';

it('opens each page to whom it should, and leaves only the public ones unguarded', async () => {
  const users = { Guest: null, ...Object.fromEntries(USERS.map((user) => [user.label, user])) };
  const audit = await auditRoutes({ routes, abilities: appAbilities, users });

  expect(audit.unguarded).toEqual([
    '/articles',
    '/admin/**',
    '/documents',
    '/pitfalls',
    '/archive',
    '/stress',
    '/sign-in',
    '/403',
  ]);
  expect([audit.unreachable, audit.unread]).toEqual([[], []]);
  expect(audit.table).toMatchSnapshot();
});
