import { Component } from '@angular/core';
import type { Routes } from '@angular/router';
import { permissionGuard } from 'ng-ability/permissions';
import { isVariant } from './variant';

@Component({ selector: 'app-home', template: '<h1>Welcome</h1>' })
class Home {}

@Component({ selector: 'app-invoice', template: '<h1>Invoice</h1><label>Note <input /></label>' })
class Invoice {}

@Component({ selector: 'app-unauthorized', template: '<h1>Not signed in</h1>' })
class Unauthorized {}

export const routes: Routes = [
  {
    path: '',
    component: Home,
    canActivate: isVariant('guarded home') ? [permissionGuard({ signedIn: true })] : [],
  },
  { path: 'invoices/:id', component: Invoice, canActivate: [permissionGuard('clerk')] },
  // Where angular-auth-oidc-client goes after a sign-in that failed.
  { path: 'unauthorized', component: Unauthorized },
];
