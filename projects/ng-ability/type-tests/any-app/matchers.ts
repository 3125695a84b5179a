/* eslint @typescript-eslint/ban-ts-comment: ['error', { 'ts-expect-error': false }] */
import { AbilityFor, type AbilityMatcher, GlobalAbility } from 'ng-ability';

class Invoice {
  total = 0;
}

const plain: AbilityMatcher[] = ['Invoice', Invoice, (thing) => thing.__typename === 'Invoice'];
const typed: readonly AbilityMatcher<Invoice>[] = ['Invoice', Invoice, (thing) => thing.total > 0];
const keys: string[] = ['Invoice', 'Order'];
const fixed = ['Invoice', Invoice] as const;

@AbilityFor(...typed)
export class InvoiceAbility {
  can(): boolean {
    return false;
  }
}

AbilityFor(...plain);
AbilityFor(...keys);
AbilityFor(...fixed);
AbilityFor(...keys, ...typed);
AbilityFor('Order', ...plain);
AbilityFor(...keys, Invoice, (thing) => thing.__typename === 'Invoice');

export const parameters: Parameters<typeof AbilityFor> = ['Invoice', Invoice];

export function abilityFor<T>(matchers: readonly AbilityMatcher<T>[]): unknown {
  return AbilityFor(...matchers);
}

// @ts-expect-error
export const otherClass: AbilityMatcher<Invoice> = Date;
// @ts-expect-error
export const otherField: AbilityMatcher<Invoice> = (thing) => thing.title === '';
// @ts-expect-error
AbilityFor(...[1, 2].map(Number));
// @ts-expect-error
AbilityFor(...([] as const));
// @ts-expect-error
AbilityFor(...keys, GlobalAbility);
// @ts-expect-error
AbilityFor(keys);

// @ts-expect-error
@AbilityFor(...plain)
export class NoAbility {}
