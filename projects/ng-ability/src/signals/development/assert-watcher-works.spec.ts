import { Component } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { CanActDirective } from 'ng-ability';
import { setUp } from '../../../../../test/app';

// As if Angular had renamed the field that keeps a node subscribed.
jest.mock('@angular/core/primitives/signals', () => {
  const real = jest.requireActual('@angular/core/primitives/signals');
  return {
    ...real,
    consumerBeforeComputation: (node) =>
      real.consumerBeforeComputation(Object.assign(node, { consumerIsAlwaysLive: false })),
  };
});

@Component({ imports: [CanActDirective], template: `<b *canAct="'view'; on: 'Article'">x</b>` })
class Page {}

it('fails loudly if Angular stops telling a directive’s node of changes', () => {
  setUp();
  expect(() => TestBed.createComponent(Page)).toThrow('they would miss a sign-out');
});
