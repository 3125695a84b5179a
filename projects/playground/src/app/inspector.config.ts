import type { ApplicationConfig } from '@angular/core';
import { provideAbilityDevtools } from 'ability-devtools';
import { USERS } from './auth/users';

export const inspectorConfig: ApplicationConfig = {
  providers: [
    provideAbilityDevtools({
      personas: { Guest: null, ...Object.fromEntries(USERS.map((user) => [user.label, user])) },
    }),
  ],
};
