import type { GuardResult } from '@angular/router';

/** Thrown while a thing loads, when something on the way refuses or redirects. */
export class GuardAnswer {
  constructor(readonly result: Exclude<GuardResult, true>) {}
}
