import { type Ability, AbilityFor, deny, GlobalAbility } from 'ng-ability';
import type { User } from '../auth/users';

/** Keeps everyone to their own tenant's things. What is published is there for all to read. */
@AbilityFor(GlobalAbility)
export class TenantGate implements Ability<User> {
  can(
    user: User | null,
    action: string,
    thing?: { tenant?: string; isPublished?: boolean },
  ): boolean {
    if (!thing || (action === 'view' && thing.isPublished)) return true;
    if (!user) return deny('Sign in first');
    return thing.tenant === user.tenant || deny('It belongs to another tenant');
  }
}
