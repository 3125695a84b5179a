import { HttpClient, provideHttpClient } from '@angular/common/http';
import { Component, inject } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { waitFor } from '@testing-library/angular';
import {
  AbilityFor,
  CanActDirective,
  canActivateAbility,
  NgAbilityService,
  redirectAbilityUnauthorizedHandler,
} from 'ng-ability';
import { remoteAnswers } from 'ng-ability/remote';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { bob, collectErrors, settle } from '../../../test/app';
import { handler, page, pause, routedApp } from '../../../test/routed-app';
import { takeConsole } from '../../../test/strict-console';

@Component({
  imports: [CanActDirective],
  template: `<b *canAct="'edit'; on: 'Doc'; else no; pending: wait">yes</b>
    <ng-template #no>no</ng-template><ng-template #wait>wait</ng-template>`,
})
class EditButton {}

let server, requests, onRequest;

beforeEach(async () => {
  requests = [];
  onRequest = () => undefined;
  server = createServer(async (request, response) => {
    response.setHeader('access-control-allow-origin', '*');
    response.setHeader('access-control-allow-headers', 'content-type');
    if (request.method === 'OPTIONS') return void response.end();
    let body = '';
    for await (const chunk of request) body += chunk;
    requests.push({ ...JSON.parse(body), response, closed: once(response, 'close') });
    onRequest(response);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
});

afterEach(async () => {
  TestBed.resetTestingModule();
  jest.spyOn(Date, 'now').mockRestore();
  server.closeAllConnections();
  await once(server.close(), 'close');
});

const until = (assertion) => waitFor(assertion, { timeout: 10_000, interval: 10 });
const received = (count) => until(() => expect(requests).toHaveLength(count));
const reply = (at, ...answers) => requests[at].response.end(JSON.stringify(answers));

/** Shows a button and opens a guarded page, which makes two requests. */
function start(options = {}) {
  let answers;
  @AbilityFor('Doc')
  class DocAbility {
    http = inject(HttpClient);
    server = (answers = remoteAnswers<string, { id: string }>({
      load: (questions, { user }) =>
        this.http.post<boolean[]>(`http://127.0.0.1:${server.address().port}`, { user, questions }),
      userKey: (user) => user.id,
      ...options,
    }));
    can(user, action) {
      return this.server.ask(user, action);
    }
  }
  const { errors, provider } = collectErrors();
  const app = routedApp(
    [{ path: 'doc', component: page('doc'), canActivate: [canActivateAbility('Doc', 'view')] }],
    {
      abilities: [DocAbility],
      providers: [
        provideHttpClient(),
        provider,
        handler(redirectAbilityUnauthorizedHandler('/403')),
      ],
    },
  );
  const fixture = TestBed.createComponent(EditButton);
  fixture.autoDetectChanges();
  const outcome = (action) => TestBed.inject(NgAbilityService).explain('Doc', action).outcome;
  const button = () => fixture.nativeElement.textContent.trim();
  const shown = new Set([button()]);
  new MutationObserver(() => shown.add(button())).observe(fixture.nativeElement, {
    childList: true,
  });
  return { ...app, navigation: app.go('/doc'), answers, button, shown, outcome, errors };
}

describe('a server that fails', () => {
  it.each([
    ['a 500', (response) => response.writeHead(500).end('[true]')],
    ['a 429', (response) => response.writeHead(429, { 'retry-after': '0' }).end('[true]')],
    ['a hang', () => undefined, { timeout: 600 }],
    ['a cut connection', (response) => response.destroy()],
    [
      'a connection that is cut in the body',
      (response) =>
        response.writeHead(200, { 'content-length': 99 }).write('[true,', () => response.destroy()),
    ],
    ['a short reply', (response) => response.end('[]')],
    ['a long reply', (response) => response.end('[true,true]')],
    ['an empty reply', (response) => response.writeHead(204).end()],
    ['a sign-in page', (response) => response.end('<h1>Sign in</h1>')],
    ['answers that are only truthy', (response) => response.end('["false"]')],
  ])('denies on %s, and does not loop', async (_, fault, options = {}) => {
    onRequest = fault;
    // With the clock still, no back-off ends by a check, however slow the machine.
    jest.spyOn(Date, 'now').mockReturnValue(Date.now());
    const app = start(options);
    await until(() => expect(app.button()).toBe('no'));
    await app.navigation;
    await until(() => expect(app.router.url).toBe('/403'));
    for (let round = 0; round < 5; round++) {
      expect([app.outcome('edit'), app.outcome('view')]).toEqual(['failed', 'failed']);
      await pause(10);
    }
    expect([...app.shown]).toEqual(['wait', 'no']);
    expect(app.errors[0]).toMatchObject({ code: 'no-answer' });
    // The first two, and at most one timed retry.
    expect(requests.length).toBeLessThanOrEqual(3);
    await requests[0].closed;
    // jsdom logs a broken connection.
    expect(takeConsole().filter((line) => !/socket hang up|aborted/.test(line))).toEqual([]);
  });

  it('recovers by itself when the server does', async () => {
    onRequest = (response) => response.writeHead(500).end();
    const app = start();
    await until(() => expect(app.router.url).toBe('/403'));
    onRequest = () => reply(requests.length - 1, ...requests.at(-1).questions.map(() => true));
    await until(() => expect(app.button()).toBe('yes'));
  });

  it('opens a guarded page at the first attempt once an outage is long over', async () => {
    onRequest = (response) => response.writeHead(500).end();
    const app = start();
    await until(() => expect(app.router.url).toBe('/403'));
    onRequest = () => reply(requests.length - 1, ...requests.at(-1).questions.map(() => true));
    jest.spyOn(Date, 'now').mockReturnValue(Date.now() + 60_000);
    await app.go('/doc');
    expect(app.router.url).toBe('/doc');
  });
});

describe('replies that come late', () => {
  it('gives each question its own answer when replies overtake each other', async () => {
    const app = start({ batchSize: 1 });
    await received(2);
    const indexOf = (action) => requests.findIndex((it) => it.questions[0] === action);
    reply(indexOf('view'), true);
    await app.navigation;
    expect([app.router.url, app.button()]).toEqual(['/doc', 'wait']);
    reply(indexOf('edit'), false);
    await settle();
    expect([...app.shown]).toEqual(['wait', 'no']);
  });

  it('ignores a yes from before an invalidation', async () => {
    const app = start();
    await received(2);
    app.answers.invalidate();
    [0, 1].forEach((at) => reply(at, true));
    await received(4);
    [2, 3].forEach((at) => reply(at, false));
    await until(() => expect(app.router.url).toBe('/403'));
    await settle();
    expect([app.outcome('edit'), app.outcome('view')]).toEqual(['denied', 'denied']);
    expect([...app.shown]).toEqual(['wait', 'no']);
  });

  it('does not give one user’s yes to the user who signs in meanwhile', async () => {
    const app = start();
    await received(2);
    app.session.abilityContext.set(bob);
    [0, 1].forEach((at) => reply(at, true));
    await until(() => expect(requests.flatMap((it) => it.questions)).toHaveLength(4));
    expect([app.router.url, app.button()]).toEqual(['/', 'wait']);
    requests.slice(2).forEach((it, at) => {
      expect(it.user).toEqual(bob);
      reply(at + 2, ...it.questions.map(() => false));
    });
    await settle();
    expect(app.router.url).toBe('/403');
    expect([...app.shown]).toEqual(['wait', 'no']);
  });
});
