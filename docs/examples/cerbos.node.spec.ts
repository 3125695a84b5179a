import '@angular/compiler';
import { ErrorHandler } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { BrowserTestingModule, platformBrowserTesting } from '@angular/platform-browser/testing';
import { cerbosBinary, startCerbos } from '../../test/cerbos-server';
import { Session, setUp } from '../../test/app';
import { WITHOUT_DOM } from '../../test/without-dom';
import { CERBOS_URL, CerbosAbility } from './extracted/cerbos.ability';

// The real client. It ships only as ES modules, which jest cannot require.
jest.mock('@cerbos/http', () => {
  const { outputFiles } = jest.requireActual('esbuild').buildSync({
    entryPoints: ['@cerbos/http'],
    bundle: true,
    format: 'cjs',
    write: false,
  });
  const module = { exports: {} };
  new Function('module', outputFiles[0].text)(module);
  return module.exports;
});

const resourcePolicy = {
  version: 'default',
  resource: 'document',
  rules: [
    { actions: ['*'], effect: 'EFFECT_ALLOW', roles: ['admin'] },
    { actions: ['view'], effect: 'EFFECT_ALLOW', roles: ['member'] },
    {
      actions: ['edit'],
      effect: 'EFFECT_ALLOW',
      roles: ['member'],
      condition: { match: { expr: 'R.attr.ownerId == P.id' } },
    },
  ],
};
const docs = Array.from({ length: 120 }, (_, at) => ({
  id: `${at}`,
  ownerId: at % 3 ? 'bob' : 'ann',
}));

(cerbosBinary ? describe : describe.skip)('the Cerbos recipe (needs a Cerbos binary)', () => {
  let cerbos, service, errors, requests;
  const signIn = (id, ...roles) => TestBed.inject(Session).abilityContext.set({ id, roles });
  const decide = async (action, doc) =>
    (await service.whenDecided('Document', action, doc)).outcome;

  beforeAll(async () => {
    TestBed.initTestEnvironment(BrowserTestingModule, platformBrowserTesting());
    cerbos = await startCerbos(resourcePolicy);
  });
  afterAll(() => cerbos?.stop());

  beforeEach(() => {
    errors = [];
    requests = jest.spyOn(globalThis, 'fetch');
    service = setUp(
      [CerbosAbility],
      [
        // The client needs Node's fetch.
        WITHOUT_DOM,
        { provide: CERBOS_URL, useValue: cerbos.url },
        { provide: ErrorHandler, useValue: { handleError: (error) => errors.push(error) } },
      ],
    );
  });
  afterEach(() => {
    requests.mockRestore();
    TestBed.resetTestingModule();
  });

  it('answers for more documents than Cerbos takes at once, and asks only once', async () => {
    signIn('ann', 'member');
    const decideAll = () =>
      Promise.all(docs.map((doc) => Promise.all([decide('view', doc), decide('edit', doc)])));
    const expected = docs.map((doc) => ['allowed', doc.ownerId === 'ann' ? 'allowed' : 'denied']);

    expect(service.explain('Document', 'view', docs[0]).outcome).toBe('pending');
    expect(await decideAll()).toEqual(expected);
    expect(await decideAll()).toEqual(expected);
    expect(requests).toHaveBeenCalledTimes(5);
    expect(errors).toEqual([]);
  });

  it('follows a change of user, of roles and of owner', async () => {
    signIn('ann', 'member');
    expect(await decide('edit', docs[0])).toBe('allowed');
    signIn('bob', 'member');
    expect(await decide('edit', docs[0])).toBe('denied');
    expect(await decide('edit', { ...docs[0], ownerId: 'bob' })).toBe('allowed');
    signIn('bob', 'admin');
    expect(await decide('edit', docs[0])).toBe('allowed');
  });

  it('denies a guest and a user without roles, and sends nothing for them', async () => {
    signIn('ann');
    expect(await decide('view', docs[0])).toBe('denied');
    TestBed.inject(Session).abilityContext.set(null);
    expect(await decide('view', docs[0])).toBe('denied');
    expect(requests).not.toHaveBeenCalled();
  });

  it('answers the good questions of a batch that Cerbos refuses for one', async () => {
    signIn('ann', 'admin');
    const asked = [docs[0], { id: '', ownerId: 'ann' }, docs[1], docs[2]];
    const outcomes = () => asked.map((doc) => service.explain('Document', 'view', doc).outcome);
    for (
      let tries = 0;
      tries < 200 && outcomes().filter((it) => it === 'allowed').length < 3;
      tries++
    ) {
      await new Promise((resolve) => setTimeout(resolve, 100));
    }
    expect(outcomes()).toEqual(['allowed', 'failed', 'allowed', 'allowed']);
    expect(requests.mock.calls.length).toBeLessThan(8);
  });

  it('fails a check that Cerbos refuses', async () => {
    signIn('ann', 'admin');
    expect(await decide('view', { id: '', ownerId: 'ann' })).toBe('failed');
    expect(requests).toHaveBeenCalledTimes(1);
  });
});
