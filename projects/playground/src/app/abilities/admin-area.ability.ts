import { type Ability, AbilityFor, deny } from 'ng-ability';
import type { User } from '../auth/users';

/** Registered at the root, because the menu and `canMatch` ask before the admin area has loaded. */
@AbilityFor('AdminArea')
export class AdminAreaAbility implements Ability<User> {
  can(user: User | null): boolean {
    return user?.role === 'admin' || deny('For admins only');
  }
}
