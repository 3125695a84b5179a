import { type ApplicationConfig, provideBrowserGlobalErrorListeners } from '@angular/core';
import { provideRouter } from '@angular/router';
import { provideAuth, withAppInitializerAuthCheck } from 'angular-auth-oidc-client';
import { routes } from './app.routes';
import { isVariant } from './variant';

/** The provider's URL, which the build defines. */
declare const AUTHORITY: string;

export const appConfig: ApplicationConfig = {
  providers: [
    provideBrowserGlobalErrorListeners(),
    provideRouter(routes),
    provideAuth(
      {
        config: {
          authority: AUTHORITY,
          clientId: 'shop',
          redirectUrl: location.origin,
          postLogoutRedirectUri: location.origin,
          responseType: 'code',
          scope: 'openid roles offline_access',
          silentRenew: true,
          useRefreshToken: true,
          ignoreNonceAfterRefresh: true,
          renewUserInfoAfterTokenRenew: true,
        },
      },
      ...(isVariant('late check') ? [] : [withAppInitializerAuthCheck()]),
    ),
  ],
};
