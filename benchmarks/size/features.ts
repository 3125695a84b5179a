// Proves that the budget check would see the optional parts if they were bundled.
import { Session, start } from './app';
import {
  CanOpenDirective,
  delegate,
  filterMenu,
  provideAbilities,
  provideAuthorization,
  withDecisionListener,
  withGuardTimeout,
  withLazyLinks,
  withLiveGuards,
  withUser,
} from 'ng-ability';
import { EnableIfCanDirective } from 'ng-ability/controls';
import { permissionAbility, permissionGuard } from 'ng-ability/permissions';
import { createPolicy } from 'ng-ability/policy';
import { remoteAnswers } from 'ng-ability/remote';
import { Page, RowAbility } from './page';

start(
  Page,
  {
    data: {
      CanOpenDirective,
      EnableIfCanDirective,
      createPolicy,
      delegate,
      filterMenu,
      remoteAnswers,
      permissionAbility,
      permissionGuard,
      provideAuthorization,
      withUser,
    },
  },
  provideAbilities(
    Session,
    [RowAbility],
    withGuardTimeout(1),
    withLiveGuards(),
    withLazyLinks(),
    withDecisionListener(console.log),
  ),
);
