import { computed, inject, Injectable } from '@angular/core';
import { ɵfindAbility, type ɵListedName, ɵlistNames } from 'ng-ability/policy';
import type { ScopeInfo } from '../../recording/check-row';
import { indexOf } from '../../recording/scope-index';
import { type UserStatus, userStatusOf } from '../../recording/user-status';
import { INSPECTED } from '../inspected';

/** The user whom the app's checks see at present, real or simulated. */
@Injectable({ providedIn: 'root' })
export class PresentUser {
  readonly #inspector = inject(INSPECTED);

  /** The outermost scope whose user is no guest, or else the outermost. */
  readonly #scope = computed(() => {
    this.#inspector.log.version();
    const scopes = this.#inspector.scopes.ofTheApp();
    const { mask } = this.#inspector;
    const isNoGuest = ({ scope }: ScopeInfo): boolean =>
      userStatusOf(() => scope.context(), mask).state !== 'guest';
    return scopes.find(isNoGuest) ?? scopes.at(0);
  });

  /** Absent until the app has used the library. */
  readonly status = computed((): UserStatus | undefined => {
    const scope = this.#scope()?.scope;
    const { mask, simulation } = this.#inspector;
    const status = scope && userStatusOf(() => scope.context(), mask);
    // A simulation keeps the real user's key, which is not the persona's.
    return status?.state === 'signed in' && simulation.hasUser()
      ? { ...status, detail: `${simulation.state().persona ?? 'the edited user'} (simulated)` }
      : status;
  });

  /** The user's permissions, or a sentence on why there is no list. */
  readonly names = computed((): readonly ɵListedName[] | string => {
    const info = this.#scope();
    if (!info || this.status()?.state !== 'signed in') {
      return 'Nobody is signed in, so there are no permissions.';
    }
    const { mask, recorder } = this.#inspector;
    const index = recorder.muted(() => indexOf(info));
    const ability = index && ɵfindAbility(index, 'permission')?.no.ability;
    try {
      const names = ability && ɵlistNames(ability, info.scope.context().abilityContext());
      return (
        names?.map(({ name, role }) => ({
          name: mask.text(name),
          role: role && mask.text(role),
        })) ??
        'This scope has no list of permissions. The details of a row show the user that its ability got.'
      );
    } catch (error) {
      return `The permissions cannot be read. ${mask.text(String(Object(error).message ?? error), 1000)}`;
    }
  });
}
