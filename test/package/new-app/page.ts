import { Component, inject } from '@angular/core';
import { ActivatedRoute, Route } from '@angular/router';

@Component({ selector: 'app-page', template: '<h1>{{ heading }}</h1>' })
class Page {
  protected readonly heading: string = inject(ActivatedRoute).snapshot.data['heading'];
}

export function page(heading: string): Route {
  return { component: Page, resolve: { heading: () => heading } };
}
