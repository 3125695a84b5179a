// Lets an app inject its ability classes without listing them as providers too.
import {
  forwardRef,
  inject,
  Injector,
  type Provider,
  type ProviderToken,
  type Type,
} from '@angular/core';

/** What `@Injectable()` leaves on a class. */
interface Definition {
  readonly token: unknown;
  readonly factory: () => unknown;
  providedIn?: unknown;
}

/**
 * Makes a class injectable where it is registered, unless the app provides it there or above. A
 * provider for the class would replace the app's own, so this works as `providedIn` does.
 */
export function provideByDefault(type: Type<unknown> & { ɵprov?: Definition }): Provider {
  // Angular refuses a plain class whose constructor takes arguments.
  if (!type.ɵprov && !type.length) {
    const own: Definition = { token: type, factory: () => new type() };
    Object.defineProperty(type, 'ɵprov', {
      get() {
        return this === type ? own : null;
      },
    });
  }
  // It is a token too. Each injector that registers the class notes there if the default applies.
  const mark = type.ɵprov as Definition & ProviderToken<{ value?: Injector }>;
  if (mark?.token !== type) {
    return [];
  }
  const above = { skipSelf: true, optional: true };
  mark.providedIn ??= forwardRef(() => {
    try {
      const here = inject(mark, { self: true });
      if (inject(type, above) === (inject(mark, above)?.value?.get(type) ?? null)) {
        here.value = inject(Injector);
        return 'any';
      }
    } catch {
      // It is not registered in the injector that asks, or the TestBed is asking.
    }
    return undefined;
  });
  return { provide: mark, useFactory: () => ({}) };
}
