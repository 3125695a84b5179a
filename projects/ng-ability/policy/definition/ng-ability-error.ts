/** The stable code of an {@link NgAbilityError}. */
export type NgAbilityErrorCode =
  | 'denied'
  | 'unauthorized'
  | 'redirect-loop'
  | 'not-an-ability'
  | 'invalid-matcher'
  | 'invalid-option'
  | 'non-boolean'
  | 'cycle'
  | 'cached-check'
  | 'no-check'
  | 'needs-angular'
  | 'no-answer'
  | 'unread-guard'
  | 'unsupported-angular';

/** The base of every error that the library raises. */
export class NgAbilityError extends Error {
  override name = 'NgAbilityError';
  declare readonly code: NgAbilityErrorCode;

  /** @param message - Left out of production builds, where the code stands in for it. */
  constructor(code: NgAbilityErrorCode, message?: string | null | false) {
    super(`[ng-ability] ${message || code}`);
    this.code = code;
  }
}
