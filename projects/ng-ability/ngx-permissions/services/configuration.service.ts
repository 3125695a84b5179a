import { Inject, Injectable, InjectionToken } from '@angular/core';
import type { Observable } from 'rxjs';
import { findStrategy } from '../directive/strategies';
import { NgxPermissionsConfigurationStore, type Strategy, type StrategyFunction } from './stores';

/** Despite its name, `true` gives an injector strategies of its own. */
export const USE_CONFIGURATION_STORE = new InjectionToken<unknown>('USE_CONFIGURATION_STORE');

/** Keeps the strategies, by which the directive changes content instead of showing or hiding it. */
@Injectable()
export class NgxPermissionsConfigurationService {
  strategies$: Observable<Strategy>;
  onAuthorisedDefaultStrategy: string | undefined;
  onUnAuthorisedDefaultStrategy: string | undefined;
  readonly #store: NgxPermissionsConfigurationStore;

  /* eslint-disable @angular-eslint/prefer-inject -- Apps extend it, and their specs construct it. */
  constructor(
    @Inject(USE_CONFIGURATION_STORE) isolate: boolean | undefined,
    store: NgxPermissionsConfigurationStore,
  ) {
    this.#store = isolate ? new NgxPermissionsConfigurationStore() : store;
    this.strategies$ = this.#store.strategies$;
    this.onAuthorisedDefaultStrategy = this.#store.onAuthorisedDefaultStrategy;
    this.onUnAuthorisedDefaultStrategy = this.#store.onUnAuthorisedDefaultStrategy;
  }

  /** @param name - `'show'`, `'remove'`, or one that has been added. */
  setDefaultOnAuthorizedStrategy(name: string): void {
    findStrategy(name, this);
    this.onAuthorisedDefaultStrategy = this.#store.onAuthorisedDefaultStrategy = name;
  }

  /** @param name - `'show'`, `'remove'`, or one that has been added. */
  setDefaultOnUnauthorizedStrategy(name: string): void {
    findStrategy(name, this);
    this.onUnAuthorisedDefaultStrategy = this.#store.onUnAuthorisedDefaultStrategy = name;
  }

  addPermissionStrategy(key: string, func: StrategyFunction): void {
    this.getAllStrategies()[key] = func;
  }

  getStrategy(key: string): StrategyFunction {
    return this.getAllStrategies()[key];
  }

  getAllStrategies(): Strategy {
    return this.#store.strategiesSource.value;
  }
}
