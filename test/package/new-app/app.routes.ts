import { Component, inject, Injectable } from '@angular/core';
import { ActivatedRoute, Routes } from '@angular/router';
import {
  ABILITY_UNAUTHORIZED_HANDLER,
  canActivateAbility,
  canMatchAbility,
  provideAbilities,
  redirectAbilityUnauthorizedHandler,
  redirectToFirstOpen,
} from 'ng-ability';
import './abilities/lockdown.gate';
import { page } from './page';
import { ReportAbility } from './report.ability';

@Injectable()
class Api {
  loads = 0;
}

@Component({ selector: 'app-editor', template: '<h1>Editing, load {{ api.loads }}</h1>' })
class Editor {
  protected readonly api = inject(Api);
}

export const routes: Routes = [
  { path: '', pathMatch: 'full', redirectTo: redirectToFirstOpen(['/reports', '/welcome']) },
  { path: 'welcome', ...page('Welcome') },
  { path: 'refused', ...page('Refused') },
  { path: 'admin', loadChildren: () => import('./admin.routes') },
  {
    path: 'reports',
    ...page('Reports'),
    providers: [provideAbilities([ReportAbility])],
    canActivate: [canActivateAbility('Report', 'view')],
  },
  {
    path: 'drafts/:author',
    ...page('Draft'),
    data: { field: 'authorId' },
    canMatch: [
      canMatchAbility('Article', 'edit', ({ data, params }) => ({
        [data['field']]: params['author'],
      })),
    ],
  },
  { path: 'drafts/:author', ...page('Preview') },
  {
    path: 'articles/:author',
    component: Editor,
    providers: [
      Api,
      {
        provide: ABILITY_UNAUTHORIZED_HANDLER,
        useValue: redirectAbilityUnauthorizedHandler('/refused'),
      },
    ],
    resolve: {
      article: async (route: ActivatedRoute['snapshot']) => ({
        authorId: route.params['author'],
        load: ++inject(Api).loads,
      }),
    },
    canActivate: [canActivateAbility('Article', 'edit', (route) => route.data['article'])],
  },
];
