// The real SDK, against a stand-in for the server's batch-check endpoint.
import '@angular/compiler';
import { TestBed } from '@angular/core/testing';
import { BrowserTestingModule, platformBrowserTesting } from '@angular/platform-browser/testing';
import { OpenFgaClient } from '@openfga/sdk';
import express from 'express';
import { once } from 'node:events';
import { collectErrors, setUp } from '../../test/app';
import { WITHOUT_DOM } from '../../test/without-dom';
import { OpenFgaAbility } from './extracted/openfga.ability';

const storeId = '01H0H015178Y2V4CX10C2KGHF4';
const RESULTS = {
  'user:ann document:mine': { allowed: true },
  'user:ann document:theirs': { allowed: false },
  'user:ann document:deep': { error: { internal_error: 'deadline_exceeded', message: 'Too deep' } },
};

it('gives each document its own answer or error, in whatever order they come', async () => {
  const server = express()
    .post(`/stores/${storeId}/batch-check`, express.json(), ({ body }, response) => {
      const results = body.checks.map(({ correlation_id, tuple_key: { user, object } }) => [
        correlation_id,
        RESULTS[`${user} ${object}`],
      ]);
      response.json({ result: Object.fromEntries(results.reverse()) });
    })
    .listen(0, '127.0.0.1');
  await once(server, 'listening');
  try {
    TestBed.initTestEnvironment(BrowserTestingModule, platformBrowserTesting());
    const useValue = new OpenFgaClient({
      apiUrl: `http://127.0.0.1:${server.address().port}`,
      storeId,
    });
    const service = setUp(
      [OpenFgaAbility],
      [WITHOUT_DOM, collectErrors().provider, { provide: OpenFgaClient, useValue }],
    );
    const decisions = await Promise.all(
      ['mine', 'theirs', 'deep'].map((id) => service.whenDecided('Document', 'view', { id })),
    );
    expect(decisions.map(({ outcome }) => outcome)).toEqual(['allowed', 'denied', 'failed']);
    expect(decisions[2].error.message).toContain('Too deep');
  } finally {
    TestBed.resetTestingModule();
    server.closeAllConnections();
    server.close();
  }
});
