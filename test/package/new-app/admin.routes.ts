import { Routes } from '@angular/router';
import { canActivateAbility } from 'ng-ability';
import { page } from './page';

export default [
  { path: 'help', ...page('Help') },
  { path: 'invoices', ...page('Invoices'), canActivate: [canActivateAbility('Invoice', 'view')] },
] satisfies Routes;
