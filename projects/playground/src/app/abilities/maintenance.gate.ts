import { inject } from '@angular/core';
import { type Ability, AbilityFor, deny, GlobalAbility } from 'ng-ability';
import type { User } from '../auth/users';
import { SiteStatus } from '../site-status';
import { isName } from './names';

@AbilityFor(GlobalAbility)
export class MaintenanceGate implements Ability<User> {
  readonly #status = inject(SiteStatus);

  can(_user: User | null, action: string): boolean {
    return (
      isName() ||
      action === 'view' ||
      !this.#status.inMaintenance() ||
      deny('The site is in maintenance')
    );
  }
}
