import { provideAbilities } from 'ng-ability';
import { Session, start } from './app';
import { Page, RowAbility } from './page';

start(Page, {}, provideAbilities(Session, [RowAbility]));
