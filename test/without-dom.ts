import { DOCUMENT, RendererFactory2 } from '@angular/core';

/** Lets the TestBed run in plain Node, where nothing renders. */
export const WITHOUT_DOM = [
  { provide: DOCUMENT, useValue: { getElementById: () => null, querySelectorAll: () => [] } },
  { provide: RendererFactory2, useValue: {} },
];
