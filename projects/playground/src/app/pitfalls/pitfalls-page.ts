import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { AbilityDevtools, AbilityDevtoolsComponent } from 'ability-devtools';
import { CanActDirective, CanPipe, NgAbilityService } from 'ng-ability';
import { BetaFlag } from './beta.ability';

@Component({
  selector: 'app-pitfalls-page',
  imports: [AbilityDevtoolsComponent, CanActDirective, CanPipe],
  templateUrl: './pitfalls-page.html',
  styles: 'ability-devtools { height: 440px; }',
  host: { class: 'stack' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PitfallsPage {
  protected readonly abilities = inject(NgAbilityService);
  protected readonly devtools = inject(AbilityDevtools);
  protected readonly flag = inject(BetaFlag);
}
