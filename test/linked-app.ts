// An app in which bob alone is an admin, for the specs of links.
import { Component } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { RouterLink } from '@angular/router';
import { canActivateAbility, CanOpenDirective, RouteAccess } from 'ng-ability';
import { ability, ArticleAbility, bob, settle } from './app';
import { handler, page, routedApp } from './routed-app';

const abilities = [ArticleAbility, ability('Admin', (user) => user?.id === bob.id)];
export const forAdmins = {
  canActivate: [canActivateAbility('Admin', 'view')],
  component: page('admin'),
};

export function start(routes, options = {}) {
  const app = routedApp(routes, { abilities, providers: [handler(() => false)], ...options });
  return { ...app, access: TestBed.inject(RouteAccess) };
}

export function menu(template, fields = {}) {
  const Menu = Component({ template, imports: [CanOpenDirective, RouterLink] })(
    class {
      constructor() {
        Object.assign(this, fields);
      }
    },
  );
  return Menu;
}

export async function show(Menu) {
  const fixture = TestBed.createComponent(Menu);
  fixture.autoDetectChanges();
  await settle();
  return () => fixture.nativeElement.textContent.trim();
}
