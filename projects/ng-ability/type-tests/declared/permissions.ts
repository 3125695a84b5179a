import { Component, inject } from '@angular/core';
import type { Routes } from '@angular/router';
import { delegate, NgAbilityService, provideAbilities } from 'ng-ability';
import { EnableIfCanDirective } from 'ng-ability/controls';
import {
  HasPermissionDirective,
  HasPermissionPipe,
  permissionAbility,
  permissionGuard,
  PermissionService,
} from 'ng-ability/permissions';

const KNOWN = ['invoice.edit', 'TRIAL'] as const;

declare module 'ng-ability' {
  interface AbilityActions {
    permission: (typeof KNOWN)[number];
  }
}

export const providers = [
  provideAbilities([
    permissionAbility({ names: (user: { scope: string }) => user.scope, known: KNOWN }),
  ]),
  // @ts-expect-error It is no declared name, rule or shape.
  permissionAbility({ names: (user: { roles: { name: string }[] }) => user.roles }),
];

export const routes: Routes = [
  {
    canActivate: [permissionGuard('invoice.edit')],
    canMatch: [permissionGuard({ none: ['TRIAL'] })],
  },
  { canActivateChild: [permissionGuard({ fromData: 'rule', default: { signedIn: true } })] },
  // @ts-expect-error It is no declared name, rule or shape.
  { canActivate: [permissionGuard('invoice.edti')] },
  // @ts-expect-error It is no declared name, rule or shape.
  { canActivate: [permissionGuard({ fromData: 'rule', default: ['invoice.edti'] })] },
  // @ts-expect-error It is no declared name, rule or shape.
  { canActivate: [permissionGuard({ except: 'TRIAL' })] },
];

@Component({
  imports: [EnableIfCanDirective, HasPermissionDirective, HasPermissionPipe],
  templateUrl: './permissions.html',
})
export class Names {
  readonly permissions = inject(PermissionService);
  readonly answers = [
    this.permissions.has({ all: KNOWN }),
    // @ts-expect-error It is no declared name, rule or shape.
    this.permissions.has('invoice.edti'),
    // @ts-expect-error It is no declared name, rule or shape.
    this.permissions.explain({ any: ['invoice.edit', 'TRAIL'] }),
    // @ts-expect-error It is no declared name, rule or shape.
    inject(NgAbilityService).can('permission', 'invoice.edti'),
    // @ts-expect-error It is no declared name, rule or shape.
    delegate('permission', 'invoice.edti'),
  ];
}
