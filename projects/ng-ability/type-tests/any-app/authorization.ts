import { resource, type Signal } from '@angular/core';
import { provideAuthorization, withLazyLinks } from 'ng-ability';
import type { Observable } from 'rxjs';

declare const member: Signal<{ id: number; roles: string[] } | null | undefined>;
declare const claims$: Observable<{ sub?: string; scope: string } | false>;
declare const account: () => Promise<{ login: string; roles: string[] } | null>;
declare const wrapper$: Observable<{ userData: { sub: string } | null }>;
declare const login: Signal<string | null>;
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- Some sign-in libraries give this.
declare const untyped$: Observable<any>;

// The user's type is inferred from each kind of source, and reaches the other options.
provideAuthorization({ user: () => member, permissions: (user) => user.roles }, withLazyLinks());
provideAuthorization({
  user: () => claims$,
  permissions: { names: (user) => user.scope, separator: ' ' },
});
provideAuthorization({
  user: () => resource({ loader: account }),
  key: (user) => user.login,
  permissions: (user) => user.roles,
  signIn: (url) => url.length,
});
provideAuthorization({ user: () => login, key: (user) => user.toLowerCase() });
provideAuthorization({ user: () => untyped$, permissions: (user) => user.roles });
// @ts-expect-error -- This user has no scope.
provideAuthorization({ user: () => member, permissions: (user) => user.scope });

// @ts-expect-error -- A user without an id, a sub or a uid needs a key.
provideAuthorization({ user: account });
// @ts-expect-error -- The user is inside the wrapper.
provideAuthorization({ user: () => wrapper$ });
// @ts-expect-error -- A string's method sub is no key.
provideAuthorization({ user: () => login });

// @ts-expect-error -- The function must give a source, not the user.
provideAuthorization({ user: () => member() });
// @ts-expect-error -- The user is required.
provideAuthorization({ permissions: () => [] });
