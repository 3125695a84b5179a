import { InjectionToken } from '@angular/core';
import type { Inspector } from './inspector';

/** Absent in production builds, and `null` on the server. */
export const INSPECTOR = /* @__PURE__ */ new InjectionToken<Inspector | null>('INSPECTOR');
