import { type Ability, AbilityFor, deny } from 'ng-ability';
import type { User } from '../auth/users';

type MemberAction = 'view' | 'suspend';

declare module 'ng-ability' {
  interface AbilityActions {
    Member: MemberAction;
  }
}

@AbilityFor('Member')
export class MemberAbility implements Ability<User, User> {
  can(user: User | null, action: MemberAction, member?: User): boolean {
    if (user?.role !== 'admin' || !member) return false;

    switch (action) {
      case 'view':
        return true;
      case 'suspend':
        return member.id !== user.id || deny('You cannot suspend yourself');
    }
  }
}
