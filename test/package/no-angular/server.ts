// Compiled as a module and as CommonJS, in a folder that has no Angular.
import { AbilityDeniedError, AbilityFor, createPolicy, delegate, deny } from 'ng-ability/policy';

declare module 'ng-ability/policy' {
  interface AbilityActions {
    Parcel: 'send';
  }
}

@AbilityFor('Parcel')
class ParcelAbility {
  can(user: string | null): boolean {
    return user === 'ann' || deny('Only Ann sends parcels');
  }
}

@AbilityFor('Label')
class LabelAbility {
  can(): boolean {
    return delegate('Parcel', 'send');
  }
}

const policy = createPolicy([ParcelAbility, new LabelAbility()]);

export function misspelt(): void {
  // @ts-expect-error 'sned' is not an action of Parcel
  policy.for('ann').can('Parcel', 'sned');
}

for (const user of ['ann', 'bob']) {
  try {
    policy.for(user).authorize('Label', 'print');
    console.log(`${user}: allowed`);
  } catch (error) {
    console.log(`${user}: ${error instanceof AbilityDeniedError ? error.decision.reason : error}`);
  }
}
