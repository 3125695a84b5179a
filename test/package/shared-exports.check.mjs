import { expect, test } from '@playwright/test';
import { run } from '../../tools/run.mjs';

// The package's own name resolves to its build. Unlinked Angular code needs the compiler first.
const COMPARE = `await import('@angular/compiler');
const [main, policy] = [await import('ng-ability'), await import('ng-ability/policy')];
console.log(JSON.stringify(Object.keys(policy).map((name) => [name, main[name] === policy[name]])));`;

test('ng-ability re-exports the values of ng-ability/policy as the same objects', () => {
  const compared = JSON.parse(run('node --input-type=module', { input: COMPARE, quiet: true }));
  expect(Object.fromEntries(compared.filter(([name]) => !name.startsWith('ɵ')))).toEqual({
    AbilityDeniedError: true,
    AbilityFor: true,
    GlobalAbility: true,
    NgAbilityError: true,
    createPolicy: false,
    currentMatcher: true,
    delegate: true,
    deny: true,
    pending: true,
    permissionAbility: false,
  });
});
