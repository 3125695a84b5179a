// Proves that the budget check would see the optional parts if they were bundled.
import { provideAbilities, withGuardTimeout, withLiveGuards } from 'ng-ability';
import { EnableIfCanDirective } from 'ng-ability/controls';
import { Session, start } from './app';
import { Page, RowAbility } from './page';

start(
  Page,
  { data: { EnableIfCanDirective } },
  provideAbilities(Session, [RowAbility], withGuardTimeout(1), withLiveGuards()),
);
