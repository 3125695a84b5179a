import { Component } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideLocationMocks } from '@angular/common/testing';
import { provideRouter, Router, RouterOutlet } from '@angular/router';
import { ABILITY_UNAUTHORIZED_HANDLER, provideAbilities } from 'ng-ability';
import { ArticleAbility, Session } from './app';

export function page(text) {
  return Component({
    selector: 'app-page',
    template: `${text} <router-outlet />`,
    imports: [RouterOutlet],
    host: { 'data-page': text },
  })(class {});
}

export const handler = (useValue) => ({ provide: ABILITY_UNAUTHORIZED_HANDLER, useValue });

/** Starts the real router on `routes`, with the open pages `/`, `/login` and `/403`. */
export function routedApp(
  routes,
  { abilities = [ArticleAbility], features = [], providers = [], routerFeatures = [] } = {},
) {
  const open = ['', 'login', '403'].map((path) => ({
    path,
    pathMatch: 'full',
    component: page(path || 'home'),
  }));
  TestBed.configureTestingModule({
    providers: [
      provideRouter([...routes, ...open], ...routerFeatures),
      provideLocationMocks(),
      provideAbilities(Session, abilities, ...features),
      providers,
    ],
  });
  const fixture = TestBed.createComponent(page(''));
  fixture.autoDetectChanges();
  const router = TestBed.inject(Router);
  return {
    router,
    session: TestBed.inject(Session),
    go: (url) => router.navigateByUrl(url),
    text: () => fixture.nativeElement.textContent.trim().replace(/\s+/g, ' '),
  };
}

export const pause = (ms = 20) => new Promise((resolve) => setTimeout(resolve, ms));
