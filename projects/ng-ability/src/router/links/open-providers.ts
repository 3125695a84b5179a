import { ENVIRONMENT_INITIALIZER, type Provider } from '@angular/core';
import { NgAbilityService } from '../../injection/ng-ability.service';

/** A route's providers in one list, less the initializers. */
export interface OpenedProviders {
  readonly kept: Provider[];
  /** Whether one of those initializers was the app's, and not of `provideAbilities()`. */
  hasInitializer: boolean;
}

export function openProviders(providers: readonly unknown[]): OpenedProviders {
  const opened: OpenedProviders = { kept: [], hasInitializer: false };
  const open = (provider: unknown, isOurs: boolean): void => {
    const { ɵproviders = provider, provide } = provider as {
      ɵproviders?: unknown[];
      provide?: unknown;
    };
    if (Array.isArray(ɵproviders)) {
      const areOurs = isOurs || ɵproviders[0] === NgAbilityService;
      ɵproviders.forEach((it) => open(it, areOurs));
    } else if (provide === ENVIRONMENT_INITIALIZER) {
      opened.hasInitializer ||= !isOurs;
    } else {
      opened.kept.push(provider as Provider);
    }
  };
  open(providers, false);
  return opened;
}

export function provides({ kept }: OpenedProviders, token: unknown): boolean {
  return kept.some((it) => (it as { provide?: unknown }).provide === token);
}
