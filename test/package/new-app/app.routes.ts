import { Component, inject, Injectable } from '@angular/core';
import { ActivatedRoute, Routes } from '@angular/router';
import {
  ABILITY_UNAUTHORIZED_HANDLER,
  canActivateAbility,
  redirectAbilityUnauthorizedHandler,
} from 'ng-ability';
import './invoice.ability';
import './lockdown.gate';

@Injectable()
class Api {
  loads = 0;
}

@Component({ selector: 'app-editor', template: '<h1>Editing, load {{ api.loads }}</h1>' })
class Editor {
  protected readonly api = inject(Api);
}

@Component({ selector: 'app-refused', template: '<h1>Refused</h1>' })
class Refused {}

export const routes: Routes = [
  { path: 'refused', component: Refused },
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
