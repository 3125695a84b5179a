// Wrong on purpose, for the inspector to find. Do not copy from this folder.
import { inject, Injectable } from '@angular/core';
import { type Ability, AbilityFor } from 'ng-ability';

@Injectable()
export class BetaFlag {
  /** Not a signal, so no directive hears of a change. */
  isOn = false;
}

@AbilityFor('Beta')
export class BetaAbility implements Ability<unknown> {
  readonly #flag = inject(BetaFlag);

  can(): boolean {
    return this.#flag.isOn;
  }
}

/** Registered second for the same key, so it is never asked. */
@AbilityFor('Beta')
export class OldBetaAbility implements Ability<unknown> {
  can(): boolean {
    return false;
  }
}
