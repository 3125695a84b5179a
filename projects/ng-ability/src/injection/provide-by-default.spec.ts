import {
  createEnvironmentInjector,
  EnvironmentInjector,
  inject,
  Injectable,
  InjectionToken,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { AbilityFor, NgAbilityService, provideAbilities } from 'ng-ability';
import { setUp } from '../../../../test/app';
import { takeConsole } from '../../../../test/strict-console';

const PLACE = new InjectionToken('PLACE', { factory: () => 'root' });

function define(decorate = (type) => type) {
  @AbilityFor('Door')
  class Door {
    place = inject(PLACE);
    isOpen = false;
    can = () => this.isOpen;
  }
  decorate(Door);
  return Door;
}
const below = (providers, parent = TestBed.inject(EnvironmentInjector)) =>
  createEnvironmentInjector(providers, parent);
const opens = (injector) => injector.get(NgAbilityService).can('Door', 'open');

describe.each([
  ['a plain class', undefined],
  ['a class with @Injectable()', Injectable()],
])('%s', (_name, decorate) => {
  it('is injected as the instance that answers, from below too', () => {
    const Door = define(decorate);
    setUp([Door]);
    const child = below([]);
    child.get(Door).isOpen = true;
    expect(opens(child)).toBe(true);
  });

  it('has an instance in each scope that registers it, and none elsewhere', () => {
    const Door = define(decorate);
    const first = below([provideAbilities([Door])]);
    const second = below([provideAbilities([Door]), { provide: PLACE, useValue: 'route' }], first);
    second.get(Door).isOpen = true;
    expect([opens(first), opens(second), second.get(Door).place]).toEqual([false, true, 'route']);
    expect(TestBed.inject(Door, null, { optional: true })).toBeNull();
  });

  it('gives way to the app’s provider, before it, after it or above it', () => {
    const Door = define(decorate);
    const own = {
      provide: Door,
      useValue: Object.assign(Object.create(Door.prototype), { can: () => true }),
    };
    const ours = provideAbilities([Door]);
    const injectors = [below([own, ours]), below([ours, own]), below([ours], below([own, ours]))];
    expect(injectors.map(opens)).toEqual([true, true, true]);
  });

  it('gives way to a provider between two scopes that register it', () => {
    const Door = define(decorate);
    class Open extends Door {
      override isOpen = true;
    }
    decorate?.(Open);
    const top = below([provideAbilities([Door])]);
    const inner = below(
      [provideAbilities([Door])],
      below([{ provide: Door, useClass: Open }], top),
    );
    expect([opens(top), opens(inner)]).toEqual([false, true]);
  });

  it('can be overridden in the TestBed', () => {
    const Door = define(decorate);
    TestBed.configureTestingModule({ providers: [provideAbilities([Door])] });
    const useValue = Object.assign(Object.create(Door.prototype), { can: () => true });
    TestBed.overrideProvider(Door, { useValue });
    expect(opens(TestBed.inject(EnvironmentInjector))).toBe(true);
  });
});

it('does not start with a class whose constructor nobody can serve', () => {
  @AbilityFor('Door')
  class Door {
    constructor(readonly isShut: boolean) {}
    can = () => !this.isShut;
  }
  expect(() => setUp([Door])).toThrow("Can't resolve all parameters for Door");
});

it('still registers a plain subclass of an injectable class', () => {
  class Inner extends define(Injectable()) {
    override isOpen = true;
  }
  expect(setUp([Inner]).can('Door', 'open')).toBe(true);
  expect(takeConsole()).toEqual([expect.stringContaining('inherits its @Injectable')]);
});
