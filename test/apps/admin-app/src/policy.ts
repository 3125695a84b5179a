import { Injectable, signal } from '@angular/core';
import { type Ability, type AbilityContext, AbilityFor } from 'ng-ability';

interface User {
  readonly role: string;
}

/** As in most admin templates, it has no id. */
export interface MenuItem {
  readonly name: string;
  readonly route: string;
  readonly children?: readonly MenuItem[];
}

@Injectable({ providedIn: 'root' })
export class Session implements AbilityContext<User> {
  readonly abilityContext = signal<User>({ role: 'clerk' });
}

@AbilityFor('Menu')
export class MenuAbility implements Ability<User, MenuItem> {
  can(user: User | null, _action: string, item?: MenuItem): boolean {
    return user?.role === 'owner' || !item?.route.startsWith('/owner');
  }
}
