import { forwardRef, inject, type Provider, type ProviderToken, type Type } from '@angular/core';
import { NgAbilityError } from 'ng-ability/policy';

/** What `@Injectable()` leaves on a class. */
interface Definition {
  providedIn?: unknown;
}

/**
 * Makes a class injectable where it is registered, unless the app provides it there or above. A
 * provider for the class would replace the app's own, so this works as `providedIn` does.
 */
export function provideByDefault(
  type: Type<unknown> & { ɵprov?: Definition; ɵfac?(type: unknown): unknown },
): Provider {
  const factory = (it = type): unknown => {
    if (ngDevMode && it.length && !type.ɵfac) {
      throw new NgAbilityError(
        'invalid-option',
        `The constructor of ${it.name} takes arguments. Use inject(), add @Injectable(), or provide it yourself.`,
      );
    }
    // It may inherit the constructor of a class that has @Injectable().
    return type.ɵfac?.(it) ?? new it();
  };
  const definition = Object.hasOwn(type, 'ɵprov')
    ? type.ɵprov!
    : (type.ɵprov = { token: type, factory } as Definition);
  // Each injector that registers the class has one. Its value says whether the default applies there.
  const mark = definition as ProviderToken<{ value?: unknown }>;
  const above = { skipSelf: true, optional: true };
  definition.providedIn ??= forwardRef(() => {
    try {
      return (inject(mark, { self: true }).value =
        (!inject(type, above) || inject(mark, above)?.value) && 'any');
    } catch {
      // It is not registered in the injector that asks, or the TestBed is asking.
      return undefined;
    }
  });
  return { provide: mark, useFactory: () => ({}) };
}
