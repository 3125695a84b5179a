import { Dialog } from '@angular/cdk/dialog';
import { type ApplicationConfig, inject, provideBrowserGlobalErrorListeners } from '@angular/core';
import { provideRouter, withComponentInputBinding } from '@angular/router';
import { provideAuthorization, withDecisionListener } from 'ng-ability';
import { AdminAreaAbility } from './abilities/admin-area.ability';
import { ArticleAbility } from './abilities/article.ability';
import { CommentAbility } from './abilities/comment.ability';
import { MaintenanceGate } from './abilities/maintenance.gate';
import { NamesAbility } from './abilities/names';
import { ReadOnlyGate } from './abilities/read-only.gate';
import { TenantGate } from './abilities/tenant.gate';
import { routes } from './app.routes';
import { LastRefusal } from './auth/last-refusal';
import { Session } from './auth/session';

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
    provideAuthorization(
      {
        user: () => inject(Session),
        key: (user) => [user.id, user.tenant],
        abilities: appAbilities,
        signIn: '/sign-in',
        forbidden: '/403',
        onEvict: () => inject(Dialog).closeAll(),
      },
      withDecisionListener((record) => inject(LastRefusal).note(record)),
    ),
  ],
};
