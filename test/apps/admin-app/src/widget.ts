import { ChangeDetectionStrategy, Component } from '@angular/core';
import { CanActDirective } from 'ng-ability';
import { closed } from './menu-items';

/** The root of a second app on the page. */
@Component({
  selector: 'app-widget',
  imports: [CanActDirective],
  template: `<button type="button">Widget</button>
    <b *canAct="'view'; on: 'Menu'; with: item">Takings</b>`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Widget {
  protected readonly item = closed('Takings');
}
