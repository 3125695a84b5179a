// Runs each line of the table "Your backend's names" on a payload of that backend's shape.
import { readFileSync } from 'node:fs';
import { createPolicy, permissionAbility } from 'ng-ability/policy';

enum Permission {
  View,
  Edit,
}

/** For each row, users with the names that they should have. */
const PAYLOADS = {
  'Spring Security': [[{ authorities: [{ authority: 'ROLE_ADMIN' }] }, ['ROLE_ADMIN']]],
  "Laravel with Spatie's package": [
    [
      {
        permissions: [{ id: 1, name: 'edit articles', guard_name: 'web' }],
        roles: [{ name: 'writer', permissions: [{ id: 2, name: 'publish articles' }] }],
      },
      ['edit articles', 'publish articles'],
    ],
  ],
  Django: [[{ permissions: ['blog.change_post'] }, ['blog.change_post']]],
  'ASP.NET Core': [
    [{ role: 'Admin' }, ['Admin']],
    [{ role: ['Admin', 'Clerk'] }, ['Admin', 'Clerk']],
    [{}, []],
  ],
  ABP: [[{ auth: { grantedPolicies: { 'AbpIdentity.Users': true } } }, ['AbpIdentity.Users']]],
  'Microsoft Entra ID': [
    [{ roles: ['Task.Write'], scp: 'User.Read Files.Read' }, ['Task.Write', 'Files.Read']],
    [{}, []],
  ],
  'Amazon Cognito': [[{ 'cognito:groups': ['admins'] }, ['admins']]],
  Auth0: [[{ 'https://example.com/roles': ['editor'] }, ['editor']]],
  Keycloak: [
    [{ realm_access: { roles: ['offline_access', 'admin'] } }, ['admin']],
    [{}, []],
  ],
  'A numeric enum': [[{ permissions: [0, 1, 7] }, ['View', 'Edit']]],
};

const section = readFileSync('docs/start/permissions.md', 'utf8').split('## Your backend')[1];
const rows = [...section.split('\n## ')[0].matchAll(/^\| (.+?) +\|.*\| `(\(user\).+)` +\|$/gm)];

it('has a payload for each row', () => {
  expect(rows.map(([, backend]) => backend)).toEqual(Object.keys(PAYLOADS));
});

it.each(rows.map(([, backend, line]) => [backend, line]))(
  'reads the names of %s',
  (backend, line) => {
    const names = new Function('Permission', `return ${line}`)(Permission);
    const policy = createPolicy([permissionAbility({ names })]);
    for (const [user, expected] of PAYLOADS[backend]) {
      const outcomes = [...expected, 'other'].map(
        (it) => policy.for(user).explain('permission', it).outcome,
      );
      expect(outcomes).toEqual([...expected.map(() => 'allowed'), 'denied']);
    }
  },
);
