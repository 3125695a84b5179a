import { createEnvironmentInjector, type EnvironmentInjector, signal } from '@angular/core';
import { provideAbilities, withUser } from 'ng-ability';
import { PermissionService } from 'ng-ability/permissions';
import { NamesAbility } from './policy';
import { timed } from './timed';

/** Sixteen names in turn, of which the user holds every other, spread over their list. */
export function nameVariants(root: EnvironmentInjector): Record<string, () => number> {
  const variant = (size: number): (() => number) => {
    const names = Array.from({ length: size }, (_, at) => `name.${at}`);
    const asked = Array.from({ length: 16 }, (_, at) =>
      at % 2 ? `other.${at}` : `name.${Math.floor((at * size) / 16)}`,
    );
    const providers = provideAbilities(
      [NamesAbility],
      withUser(() => signal({ id: 0, names })),
    );
    const service = createEnvironmentInjector([providers], root).get(PermissionService);
    return timed((count) => {
      let allowed = 0;
      for (let i = 0; i < count; i++) if (service.has(asked[i & 15])) allowed++;
      return allowed;
    });
  };
  return { '10 names': variant(10), '10,000 names': variant(10_000) };
}
