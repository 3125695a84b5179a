/** Something that a wiring relies on, and that only the app can do. */
export interface Prerequisite {
  /** An app that has done it has one of these in its code. */
  readonly signs: readonly string[];
  readonly instruction: string;
}

export interface SignInLibrary {
  /** The value of `--sign-in`, and the name of the wiring in the folder `sign-in`. */
  readonly id: string;
  readonly package: string;
  /** The entry point for signing in, if the package has other uses too. */
  readonly entryPoint?: string;
  /** The field of the wiring's user that a record would name its author by. */
  readonly userId: string;
  readonly prerequisites: readonly Prerequisite[];
}

const LOGIN_ROUTE: Prerequisite = {
  signs: ["path: 'login'", 'path: "login"'],
  instruction: "Add a route for '/login', or change signIn to the URL of your sign-in page.",
};

export const SIGN_IN_LIBRARIES: readonly SignInLibrary[] = [
  {
    id: 'angular-auth-oidc-client',
    package: 'angular-auth-oidc-client',
    userId: 'sub',
    prerequisites: [
      {
        signs: ['provideAuth(', 'AuthModule.forRoot('],
        instruction: 'Add provideAuth({ config }) to the providers.',
      },
      {
        signs: ['withAppInitializerAuthCheck(', '.checkAuth'],
        instruction:
          'Pass withAppInitializerAuthCheck() to provideAuth(), or call checkAuth() at the start.',
      },
      {
        signs: ['renewUserInfoAfterTokenRenew'],
        instruction:
          'Set renewUserInfoAfterTokenRenew: true in its config, so that roles follow a token refresh.',
      },
    ],
  },
  {
    id: 'keycloak-angular',
    package: 'keycloak-angular',
    userId: 'sub',
    prerequisites: [
      { signs: ['provideKeycloak('], instruction: 'Add provideKeycloak() to the providers.' },
      {
        signs: ['initOptions'],
        instruction: "Give provideKeycloak() initOptions, such as { onLoad: 'check-sso' }.",
      },
    ],
  },
  {
    id: 'msal',
    package: '@azure/msal-angular',
    userId: 'localAccountId',
    prerequisites: [
      {
        signs: ['MSAL_INSTANCE', 'MsalModule.forRoot('],
        instruction: 'Provide MSAL_INSTANCE, MsalService and MsalBroadcastService.',
      },
      {
        signs: ['handleRedirectObservable(', 'MsalRedirectComponent'],
        instruction: 'Subscribe to MsalService.handleRedirectObservable() at the start.',
      },
    ],
  },
  {
    id: 'auth0',
    package: '@auth0/auth0-angular',
    userId: 'sub',
    prerequisites: [
      {
        signs: ['provideAuth0(', 'AuthModule.forRoot('],
        instruction: 'Add provideAuth0() to the providers.',
      },
    ],
  },
  {
    id: 'angular-oauth2-oidc',
    package: 'angular-oauth2-oidc',
    userId: 'sub',
    prerequisites: [
      {
        signs: ['provideOAuthClient(', 'OAuthModule.forRoot('],
        instruction: 'Add provideOAuthClient() to the providers.',
      },
      {
        signs: ['.loadDiscoveryDocumentAnd', '.tryLogin'],
        instruction:
          'Call configure() and loadDiscoveryDocumentAndTryLogin() in provideAppInitializer().',
      },
    ],
  },
  {
    id: 'angularfire',
    package: '@angular/fire',
    entryPoint: '@angular/fire/auth',
    userId: 'sub',
    prerequisites: [
      {
        signs: ['provideAuth('],
        instruction: 'Add provideFirebaseApp() and provideAuth() to the providers.',
      },
      LOGIN_ROUTE,
    ],
  },
  {
    id: 'supabase',
    package: '@supabase/supabase-js',
    userId: 'id',
    prerequisites: [
      {
        signs: ['provide: SupabaseClient'],
        instruction: 'Add { provide: SupabaseClient, useValue: yourClient } to the providers.',
      },
      LOGIN_ROUTE,
    ],
  },
];
