import { provideRouter, Router } from '@angular/router';
import { TestBed } from '@angular/core/testing';
import { canActivateAbility, canMatchAbility, deny, provideAbilities } from 'ng-ability';
import { ability } from '../../../../test/app';
import { exported, inspect, isolateInspector, logged } from '../../../../test/inspected-app';

isolateInspector();

const JWT = 'eyJhbGciOiJub25lIn0.HUSH.HUSH';

it.each([
  { jwt: 'HUSH' },
  { session_id: 'HUSH' },
  { raw: JWT },
  { [JWT]: true },
  { headers: ['Bearer HUSH'] },
  { header: 'Authorization: Basic HUSH1234==' },
  { text: 'sent bearer HUSH' },
  { body: '{"access_token":"HUSH"}' },
  { feed: 'redis://:HUSH@cache' },
  { avatar: '/me.png?size=2&access_token=HUSH' },
  { back: '/in?next=%2Fcallback%3Fcode%3DHUSH' },
  { feed: 'postgres://ann:HUSH@db/main' },
  { link: '/reset-password/HUSH0123456789abcdef' },
  { title: `${'x'.repeat(190)} ${JWT}` },
  { id: JWT },
  { join: '/meeting?pwd=HUSH' },
  { join: '/meeting?id=7&pass=HUSH' },
])('an export masks %j in the user, the thing, the subject and the reason', (fields) => {
  const [[key, value]] = Object.entries(fields);
  const text = ['jwt', 'session_id'].includes(key)
    ? ''
    : `${key} ${[value].flat()[0]}`.replace('header ', '');
  const { can, user } = inspect([
    ability(
      () => true,
      () => deny(text),
    ),
  ]);
  user.set(fields);
  can(fields, 'view');
  can(text, 'view', fields);
  expect(logged()).toHaveLength(2);
  expect(exported()).not.toMatch(/HUSH|eyJ/);
});

it('leaves what only looks a little like a secret', () => {
  const thing = {
    code: 'DE',
    plan: 'Basic subscription',
    page: '/invitations/7?tab=a',
    sum: 'a=b',
  };
  inspect([ability('Key')]).can('Key', 'view', thing);
  expect(logged()[0].thing).toEqual(thing);
});

it.each([
  ['/a/HUSH', '/a/[masked]'],
  ['/a/HUSH%20HUSH', '/a/[masked]'],
  ['/lazy/HUSH', '/lazy/[masked]'],
  ['/shut/HUSH', '/shut/[masked]'],
  ['/b/7;token=HUSH', '/b/7;token=[masked]'],
  ['/b/7?code=HUSH&state=1', '/b/7?code=[masked]&state=1'],
])('a guard and a scope show %s as %s', async (url, shown) => {
  const open = {
    runGuardsAndResolvers: 'always' as const,
    providers: [provideAbilities([])],
    canActivate: [canActivateAbility('Key', 'view', (route) => route.queryParams)],
    children: [],
  };
  inspect([ability('Key', (_user, action) => action === 'view')], {}, [
    provideRouter([
      { path: 'a/:resetToken', ...open },
      { path: 'b/:id', ...open },
      { path: 'shut/:token', canMatch: [canMatchAbility('Key', 'edit')], children: [] },
      {
        path: 'lazy',
        providers: [provideAbilities([])],
        canMatch: [canMatchAbility('Key', 'view')],
        loadChildren: async () => [{ path: ':token', children: [] }],
      },
      { path: '**', children: [] },
    ]),
  ]);
  await TestBed.inject(Router).navigateByUrl(url);
  expect(logged()[0].source.label.split(' ')[1]).toBe(shown);
  expect(exported()).not.toContain('HUSH');
});

describe('a decoded token', () => {
  const userIn = (user, options?) => {
    const app = inspect([ability('Key')], options);
    app.user.set(user);
    app.can('Key', 'view');
    return logged()[0].user;
  };

  it.each(['idTokenClaims', 'tokenParsed', 'decodedToken'])('shows its roles under %s', (key) => {
    expect(userIn({ [key]: { roles: ['admin'], refresh_token: 'HUSH' } })).toEqual({
      [key]: { roles: ['admin'], refresh_token: '[masked]' },
    });
  });

  it('is the only thing that shows under a secret’s key', () => {
    expect(userIn({ tokens: { access: 'HUSH' }, decodedPassword: 'HUSH' })).toEqual({
      tokens: '[masked]',
      decodedPassword: '[masked]',
    });
  });

  it.each(['claims', 'idTokenClaims'])('is masked whole if the app lists %s', (key) => {
    expect(userIn({ idTokenClaims: { name: 'HUSH' } }, { maskedKeys: [key] })).toEqual({
      idTokenClaims: '[masked]',
    });
  });
});
