import { createEnvironmentInjector, type EnvironmentInjector } from '@angular/core';
import { createMongoAbility } from 'casl-ability-7';
import {
  type AbilityClass,
  AbilityFor,
  type AbilityMatcher,
  NgAbilityService,
  provideAbilities,
} from 'ng-ability';
import { createRows, Row, RowAbility, Session } from './policy';
import { CHECKS, timed } from './timed';

const ROWS = createRows(64);
const ACTIONS = ['edit', 'delete'];

function times<T>(count: number, create: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => create(index));
}

function abilityFor(...matchers: [AbilityMatcher, ...AbilityMatcher[]]): AbilityClass {
  const type = class extends RowAbility {};
  AbilityFor(...matchers)(type);
  return type;
}

// Each loop is written out, so that the libraries share no call site.
export function checkVariants(root: EnvironmentInjector): Record<string, () => number> {
  const serviceOf = (abilities: AbilityClass[]): NgAbilityService =>
    createEnvironmentInjector([provideAbilities(Session, abilities)], root).get(NgAbilityService);
  const others = (count: number): AbilityClass[] =>
    times(count, (index) => abilityFor(`Other${index}`, class {}));
  const predicates = (count: number): AbilityClass[] => [
    ...times(count - 1, (index) => abilityFor((thing) => thing.id === -1 - index)),
    abilityFor((thing) => thing.id >= 0),
  ];

  const byKey = (service: NgAbilityService): (() => number) =>
    timed((count) => {
      let allowed = 0;
      for (let i = 0; i < count; i++) if (service.can('Row', ACTIONS[i & 1])) allowed++;
      return allowed;
    });
  const byInstance = (service: NgAbilityService, checks?: number): (() => number) =>
    timed((count) => {
      let allowed = 0;
      for (let i = 0; i < count; i++) if (service.can(ROWS[i & 63], 'edit')) allowed++;
      return allowed;
    }, checks);

  const rule = { action: 'edit', conditions: { authorId: 0 } };
  const caslKeys = createMongoAbility([
    ...times(9, (index) => ({ ...rule, subject: `Other${index}` })),
    { ...rule, subject: 'Row' },
    { action: 'delete', subject: 'Row', inverted: true },
  ]);
  const caslClasses = createMongoAbility([
    ...times(9, () => ({ ...rule, subject: class {} })),
    { ...rule, subject: Row },
  ]);

  const ten = serviceOf([...others(9), RowAbility]);
  const thousand = serviceOf([...others(999), RowAbility]);
  return {
    key: byKey(ten),
    'key, CASL': timed((count) => {
      let allowed = 0;
      for (let i = 0; i < count; i++) if (caslKeys.can(ACTIONS[i & 1], 'Row')) allowed++;
      return allowed;
    }),
    instance: byInstance(ten),
    'instance, CASL': timed((count) => {
      let allowed = 0;
      for (let i = 0; i < count; i++) if (caslClasses.can('edit', ROWS[i & 63])) allowed++;
      return allowed;
    }),
    'key, 1,000 abilities': byKey(thousand),
    'instance, 1,000 abilities': byInstance(thousand),
    'last of 10 predicates': byInstance(serviceOf(predicates(10))),
    'last of 100 predicates': byInstance(serviceOf(predicates(100)), CHECKS / 10),
  };
}
