import { Session, start } from './app';
import { provideAbilities } from 'ng-ability';
import { Page, RowAbility } from './page';

start(Page, {}, provideAbilities(Session, [RowAbility]));
