import { provideHttpClient, withFetch } from '@angular/common/http';
import {
  type ApplicationConfig,
  ChangeDetectionStrategy,
  Component,
  inject,
  input,
} from '@angular/core';
import { provideClientHydration, withEventReplay } from '@angular/platform-browser';
import { provideRouter, type Routes, withComponentInputBinding } from '@angular/router';
import { provideAbilityDevtools } from 'ability-devtools';
import {
  type Ability,
  ABILITY_UNAUTHORIZED_HANDLER,
  AbilityFor,
  canActivateAbility,
  provideAbilities,
  redirectAbilityUnauthorizedHandler,
  withLiveGuards,
} from 'ng-ability';
import { permissionAbility, permissionGuard } from 'ng-ability/permissions';
import { DocumentAbility } from './document.ability';
import { Documents } from './documents';
import { Session } from './session';

@AbilityFor('Payroll')
class PayrollAbility implements Ability<string> {
  can(role: string | null): boolean {
    return role === 'admin';
  }
}

@Component({
  selector: 'app-report',
  template: '<h1>{{ report() }}</h1>',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Report {
  readonly report = input<string>();
}

const routes: Routes = [
  { path: '', pathMatch: 'full', children: [] },
  {
    path: 'documents',
    component: Documents,
    canActivate: [canActivateAbility('Document', 'view')],
  },
  {
    path: 'report',
    component: Report,
    resolve: {
      report: () => Promise.resolve(`Payroll report for ${inject(Session).abilityContext()}`),
    },
    canMatch: [permissionGuard({ none: 'banned' })],
    canActivate: [canActivateAbility('Payroll', 'view', (route) => route.data['report'])],
  },
];

export const appConfig: ApplicationConfig = {
  providers: [
    provideClientHydration(withEventReplay()),
    provideHttpClient(withFetch()),
    provideRouter(routes, withComponentInputBinding()),
    provideAbilities(
      Session,
      [PayrollAbility, DocumentAbility, permissionAbility({ names: (role: string) => role })],
      withLiveGuards(),
    ),
    { provide: ABILITY_UNAUTHORIZED_HANDLER, useValue: redirectAbilityUnauthorizedHandler('/') },
    provideAbilityDevtools(),
  ],
};
