import { currentMatcher } from 'ng-ability';
import { permissionAbility } from 'ng-ability/permissions';
import type { User } from '../auth/users';

const KNOWN = ['article.review', 'article.publish'] as const;

declare module 'ng-ability' {
  interface AbilityActions {
    permission: (typeof KNOWN)[number];
  }
}

/** A user has one role, and the role grants names. */
export const NamesAbility = permissionAbility({
  names: (user: User) => user.role,
  roles: { editor: ['article.review'], admin: ['editor', 'article.publish'] },
  known: KNOWN,
});

/** A gatekeeper gets a name as its action. Here a name only says who someone is, so none blocks it. */
export function isName(): boolean {
  return currentMatcher() === 'permission';
}
