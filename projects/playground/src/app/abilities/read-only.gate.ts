import { type Ability, AbilityFor, deny, GlobalAbility } from 'ng-ability';
import type { User } from '../auth/users';
import { isName } from './names';

@AbilityFor(GlobalAbility)
export class ReadOnlyGate implements Ability<User> {
  can(user: User | null, action: string): boolean {
    return isName() || action === 'view' || !user?.readOnly || deny('Your account is read-only');
  }
}
