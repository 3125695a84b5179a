// This file comes before the one that augments 'ng-ability', and shared.ts after it.
import type { NgAbilityService } from 'ng-ability';
import 'ng-ability/policy';

declare module 'ng-ability/policy' {
  interface AbilityActions {
    Budget: 'raise';
  }
}

declare const service: NgAbilityService;

service.can('Budget', 'raise');
// @ts-expect-error -- Not declared.
service.can('Budget', 'view');
