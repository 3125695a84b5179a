import { ROW, Session, start } from './app';
import { canActivateAbility, provideAbilities } from 'ng-ability';
import { Page, RowAbility } from './page';

start(
  Page,
  { canActivate: [canActivateAbility('Row', 'edit', () => ROW)] },
  provideAbilities(Session, [RowAbility]),
);
