import { isPlatformBrowser } from '@angular/common';
import {
  ApplicationInitStatus,
  DestroyRef,
  type EnvironmentProviders,
  inject,
  makeEnvironmentProviders,
  PLATFORM_ID,
  provideAppInitializer,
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
    // For a build that sets its own export conditions, and so does not get the stub. The import()
    // must stand in this very branch: esbuild emits a chunk for any that it parses as live.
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
    provideAppInitializer(followFirstNavigation),
  ];
}

/** The router may be built once the initializers are done, and its first navigation starts just after. */
function followFirstNavigation(): void {
  const [inspector, destroyRef] = [inject(INSPECTOR), inject(DestroyRef)];
  inject(ApplicationInitStatus).donePromise.then(
    () => destroyRef.destroyed || inspector?.navigations.router(),
    // Angular reports an initializer that fails.
    () => undefined,
  );
}
