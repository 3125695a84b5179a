import { Component } from '@angular/core';
import { REACTIVE_NODE } from '@angular/core/primitives/signals';
import { TestBed } from '@angular/core/testing';
import { CanActDirective } from 'ng-ability';
import { setUp } from '../../../../../test/app';

@Component({ imports: [CanActDirective], template: `<b *canAct="'view'; on: 'Article'">x</b>` })
class Page {}

it('fails loudly if Angular stops telling a directive’s node of changes', () => {
  setUp();
  // As if Angular had renamed the field that keeps a node subscribed.
  const create = Object.create;
  const spy = jest.spyOn(Object, 'create').mockImplementation((prototype) => {
    const isOurs = prototype?.consumerIsAlwaysLive && prototype.kind === REACTIVE_NODE.kind;
    return create(isOurs ? { ...prototype, consumerIsAlwaysLive: false } : prototype);
  });
  try {
    expect(() => TestBed.createComponent(Page)).toThrow('they would miss a sign-out');
  } finally {
    spy.mockRestore();
  }
});
