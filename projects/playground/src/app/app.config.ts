import { Dialog } from '@angular/cdk/dialog';
import { type ApplicationConfig, inject, provideBrowserGlobalErrorListeners } from '@angular/core';
import { provideRouter, withComponentInputBinding } from '@angular/router';
import {
  ABILITY_UNAUTHORIZED_HANDLER,
  provideAbilities,
  withLiveGuards,
  withUser,
} from 'ng-ability';
import { AdminAreaAbility } from './abilities/admin-area.ability';
import { ArticleAbility } from './abilities/article.ability';
import { CommentAbility } from './abilities/comment.ability';
import { MaintenanceGate } from './abilities/maintenance.gate';
import { NamesAbility } from './abilities/names';
import { ReadOnlyGate } from './abilities/read-only.gate';
import { TenantGate } from './abilities/tenant.gate';
import { routes } from './app.routes';
import { Session } from './auth/session';
import { signInOrForbid } from './auth/sign-in-or-forbid';

export const appAbilities = [
  MaintenanceGate,
  TenantGate,
  ReadOnlyGate,
  ArticleAbility,
  CommentAbility,
  AdminAreaAbility,
  NamesAbility,
];

export const appConfig: ApplicationConfig = {
  providers: [
    provideBrowserGlobalErrorListeners(),
    provideRouter(routes, withComponentInputBinding()),
    provideAbilities(
      appAbilities,
      withUser(() => inject(Session), { key: (user) => [user.id, user.tenant] }),
      withLiveGuards({ onEvict: () => inject(Dialog).closeAll() }),
    ),
    { provide: ABILITY_UNAUTHORIZED_HANDLER, useValue: signInOrForbid },
  ],
};
