import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  ElementRef,
  inject,
} from '@angular/core';
import { NgAbilityError } from 'ng-ability';
import { INSPECTOR } from './inspector-token';

/** Embeds the inspector's panel in a page. Give it a height. It stays empty in production. */
@Component({
  selector: 'ability-devtools',
  template: '',
  styles: ':host { display: block; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class AbilityDevtoolsComponent {
  constructor() {
    if (ngDevMode) {
      const inspector = inject(INSPECTOR, { optional: true });
      const host: HTMLElement = inject(ElementRef).nativeElement;
      const destroyRef = inject(DestroyRef);
      afterNextRender(() => {
        if (!inspector) {
          throw new NgAbilityError(
            'invalid-option',
            '<ability-devtools /> has nothing to show. Add provideAbilityDevtools() to the root providers.',
          );
        }
        destroyRef.onDestroy(inspector.embed(host));
      });
    }
  }
}
