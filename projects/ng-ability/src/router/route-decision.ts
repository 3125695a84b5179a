import type { Route } from '@angular/router';
import type { AbilityDecision } from 'ng-ability/policy';

/** What the ability guards on the way to a URL would decide. */
export interface RouteDecision extends AbilityDecision {
  /** The route whose guard decided. Absent if none did. */
  readonly route?: Route;
  /** Set if it allows only because this cannot be known yet. */
  readonly unknown?: 'lazy route' | 'thing' | 'redirect function' | 'other guard' | 'scope';
}
