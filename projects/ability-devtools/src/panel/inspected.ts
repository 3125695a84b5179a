import { InjectionToken } from '@angular/core';
import type { Inspector } from '../inspector';

/** The inspector that the panel's application shows. */
export const INSPECTED = new InjectionToken<Inspector>('INSPECTED');
