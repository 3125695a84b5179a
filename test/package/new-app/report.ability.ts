import { Ability, AbilityFor } from 'ng-ability';
import { User } from './abilities/current-user';

@AbilityFor('Report')
export class ReportAbility implements Ability<User> {
  can(user: User | null): boolean {
    return !!user;
  }
}

declare module 'ng-ability' {
  interface AbilityActions {
    Report: 'view';
  }
}
