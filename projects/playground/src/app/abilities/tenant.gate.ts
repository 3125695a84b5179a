import { type Ability, AbilityFor, deny, GlobalAbility } from 'ng-ability';
import type { User } from '../auth/users';
import { isName } from './names';

/** What the menu and the "New" button ask. Any other action needs its thing. */
const WITHOUT_THING = new Set(['view', 'create']);

/** Keeps everyone to their own tenant's things. What is published is there for all to read. */
@AbilityFor(GlobalAbility)
export class TenantGate implements Ability<User> {
  can(
    user: User | null,
    action: string,
    thing?: { tenant?: string; isPublished?: boolean } | null,
  ): boolean {
    if (isName() || (thing === undefined && WITHOUT_THING.has(action))) return true;
    if (!thing) return deny('There is no record to check');
    if (action === 'view' && thing.isPublished) return true;
    if (!user) return deny('Sign in first');
    return thing.tenant === user.tenant || deny('It belongs to another tenant');
  }
}
