import { computed, inject, type ModuleWithProviders, NgModule, type Provider } from '@angular/core';
import {
  type AbilityContext,
  provideAbilities,
  ɵDEFAULT_CONTEXT as DEFAULT_CONTEXT,
} from 'ng-ability';
import { type Holdings, loadsIn } from './checks/holdings';
import { HOLDINGS, NgxPermissionsAbility, WAITS_FOR_LOAD } from './checks/names.ability';
import { NgxPermissionsDirective } from './directive/ngx-permissions.directive';
import { NgxPermissionsGuard } from './guard/ngx-permissions.guard';
import {
  NgxPermissionsConfigurationService,
  USE_CONFIGURATION_STORE,
} from './services/configuration.service';
import { NgxPermissionsService, USE_PERMISSIONS_STORE } from './services/permissions.service';
import { NgxRolesService, USE_ROLES_STORE } from './services/roles.service';
import {
  NgxPermissionsConfigurationStore,
  NgxPermissionsStore,
  NgxRolesStore,
} from './services/stores';

export interface NgxPermissionsModuleConfig {
  /** Gives this injector roles of its own. */
  rolesIsolate?: boolean;
  /** Gives this injector permissions of its own. */
  permissionsIsolate?: boolean;
  /** Gives this injector strategies of its own. */
  configurationIsolate?: boolean;
  /** Keeps checks pending, and guards waiting, until permissions or roles are first loaded or flushed. */
  waitForPermissions?: boolean;
}

/** Exports the directive. `forRoot()` provides the services, and has them answer as `'permission'`. */
@NgModule({ declarations: [NgxPermissionsDirective], exports: [NgxPermissionsDirective] })
export class NgxPermissionsModule {
  static forRoot(
    config: NgxPermissionsModuleConfig = {},
  ): ModuleWithProviders<NgxPermissionsModule> {
    return withServices(config, [
      NgxPermissionsStore,
      NgxRolesStore,
      NgxPermissionsConfigurationStore,
      { provide: DEFAULT_CONTEXT, useFactory: createContext },
    ]);
  }

  /** For a lazy module or a route. Its services share the root's stores, unless they are isolated. */
  static forChild(
    config: NgxPermissionsModuleConfig = {},
  ): ModuleWithProviders<NgxPermissionsModule> {
    return withServices(config, []);
  }
}

function withServices(
  config: NgxPermissionsModuleConfig,
  more: Provider[],
): ModuleWithProviders<NgxPermissionsModule> {
  const { permissionsIsolate, rolesIsolate, configurationIsolate, waitForPermissions } = config;
  // The root's wait is for the root's stores.
  const waits = waitForPermissions ?? (permissionsIsolate ? false : undefined);
  return {
    ngModule: NgxPermissionsModule,
    providers: [
      ...more,
      NgxPermissionsService,
      NgxRolesService,
      NgxPermissionsConfigurationService,
      NgxPermissionsGuard,
      { provide: USE_PERMISSIONS_STORE, useValue: permissionsIsolate },
      { provide: USE_ROLES_STORE, useValue: rolesIsolate },
      { provide: USE_CONFIGURATION_STORE, useValue: configurationIsolate },
      { provide: HOLDINGS, useValue: injectHoldings },
      waits === undefined ? [] : { provide: WAITS_FOR_LOAD, useValue: waits },
      opened(provideAbilities([NgxPermissionsAbility])),
    ],
  };
}

/** Apps also put these in a component's `providers`, which takes no `EnvironmentProviders`. */
function opened(provider: unknown): Provider {
  const inside = (provider as { ɵproviders?: unknown }).ɵproviders ?? provider;
  return Array.isArray(inside) ? inside.map(opened) : (provider as Provider);
}

function injectHoldings(): Holdings {
  return { permissions: inject(NgxPermissionsService), roles: inject(NgxRolesService) };
}

/** The user of an app that names none: `{ permissions, roles }`, or a guest while it has neither. */
function createContext(): AbilityContext<unknown> {
  const holdings = injectHoldings();
  const loads = loadsIn(holdings);
  const waits = inject(WAITS_FOR_LOAD, { optional: true });
  return {
    abilityContext: computed(() => {
      loads();
      // A test's mocks may lack these methods.
      const permissions = Object.keys(holdings.permissions.getPermissions?.() ?? {});
      const roles = Object.values(holdings.roles!.getRoles?.() ?? {}).map((it) => [
        it.name,
        it.validationFunction,
      ]);
      return permissions.length || roles.length
        ? { permissions, roles: Object.fromEntries(roles) }
        : null;
    }),
    abilityContextReady: waits ? computed(() => loads() > 0) : undefined,
  };
}
