/*
 * What a production build gets for 'ability-devtools', by the package's `production` condition.
 * Webpack decides on chunks before it knows `ngDevMode`, so it must never see the inspector.
 */
import {
  ChangeDetectionStrategy,
  Component,
  computed,
  type EnvironmentProviders,
  Injectable,
  makeEnvironmentProviders,
  type Signal,
} from '@angular/core';

export function provideAbilityDevtools(): EnvironmentProviders {
  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    console.warn(
      '[ability-devtools] This development build got the production stub, so it has no inspector. ' +
        'Under webpack, set "optimization": false: minified styles alone make it a production build.',
    );
  }
  return makeEnvironmentProviders([]);
}

@Injectable({ providedIn: 'root' })
export class AbilityDevtools {
  readonly isOpen: Signal<boolean> = computed(() => false);
  readonly open = (): void => undefined;
  readonly close = this.open;
  readonly toggle = this.open;
  readonly exportLog = (): null => null;
}

@Component({
  selector: 'ability-devtools',
  template: '',
  styles: ':host { display: block; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class AbilityDevtoolsComponent {}
