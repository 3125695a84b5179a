import type { Routes } from '@angular/router';
import { provideAbilities } from 'ng-ability';
import { BetaAbility, BetaFlag, OldBetaAbility } from './beta.ability';
import { PitfallsPage } from './pitfalls-page';

export default [
  {
    path: '',
    providers: [BetaFlag, provideAbilities([BetaAbility, OldBetaAbility])],
    component: PitfallsPage,
  },
] satisfies Routes;
