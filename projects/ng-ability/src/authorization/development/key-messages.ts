import type { DevelopmentWarnings } from '../../development/development-warnings';
import { describeFields } from '../../development/user-warnings';
import { KEY_FIELDS } from '../../session/user-key';

/** Warns of an object that counts as a guest only because nothing says where its key is. */
export function warnIfNoKeyField(user: object, warnings: DevelopmentWarnings): void {
  if (!KEY_FIELDS.some((field) => field in user)) {
    warnings.warn(
      'no key field',
      () =>
        'provideAuthorization() got a user without an id, a sub or a uid, and takes them for a ' +
        `guest. ${describeFields(user)} If that is a sign-in library's wrapper, pass on the user ` +
        'inside it. If it is the user, say who they are, as in key: (user) => user.login.',
    );
  }
}

export function unreadableKeyMessage(): string {
  return (
    "In provideAuthorization(), the user's key has a part whose content cannot be read, such as a " +
    'function, a promise or an object without fields. Make it of strings and numbers, as in ' +
    'key: (user) => [user.id, user.tenant.id].'
  );
}
