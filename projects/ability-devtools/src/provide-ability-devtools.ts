import { isPlatformBrowser } from '@angular/common';
import {
  type EnvironmentProviders,
  inject,
  makeEnvironmentProviders,
  PLATFORM_ID,
  provideEnvironmentInitializer,
  type Provider,
} from '@angular/core';
import { ɵABILITY_HOOKS } from 'ng-ability';
import { Inspector, type PanelLoader } from './inspector';
import { INSPECTOR } from './inspector-token';
import { type AbilityDevtoolsOptions, resolveOptions, type ResolvedOptions } from './options';

/**
 * Adds the inspector to an app. Put it in the root providers. It does nothing on the server, and
 * production builds drop it.
 */
export function provideAbilityDevtools(options?: AbilityDevtoolsOptions): EnvironmentProviders {
  return makeEnvironmentProviders(
    // The import() must stand in this very branch: bundlers emit a chunk for any that they parse
    // as live, even inside code that they drop later.
    typeof ngDevMode === 'undefined' || ngDevMode
      ? inspectorProviders(resolveOptions(options), () => import('./panel/panel-app'))
      : [],
  );
}

function inspectorProviders(
  options: ResolvedOptions,
  load: PanelLoader,
): (Provider | EnvironmentProviders)[] {
  return [
    {
      provide: INSPECTOR,
      useFactory: () =>
        inject(INSPECTOR, { skipSelf: true, optional: true }) ??
        (isPlatformBrowser(inject(PLATFORM_ID)) ? new Inspector(options, load) : null),
    },
    { provide: ɵABILITY_HOOKS, multi: true, useFactory: () => inject(INSPECTOR)?.recorder ?? null },
    provideEnvironmentInitializer(() => inject(INSPECTOR)),
  ];
}
