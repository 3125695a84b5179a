import type { LoggedAnswer } from '../recording/export-log';

/** The gatekeeper that ended a check, or the ability and the matcher that picked it. */
export function deciderLabel(answer: LoggedAnswer): string {
  const { ability, matcher, outcome, simulated, user, cause } = answer;
  if (cause) {
    // Without an ability, a nested denial was forced or stubbed.
    return `${deciderLabel({ ...cause, simulated, user })}, via ${ability}`;
  }
  if (ability) {
    return `${ability} · ${matcher ?? 'gatekeeper'}`;
  }
  if (simulated === 'forced') {
    return 'Forced in the inspector';
  }
  const fallbacks: Partial<Record<typeof outcome, string>> = {
    pending: 'The context is not ready',
    unmatched: 'No ability matches',
    failed: 'Failed before any ability ran',
  };
  // The evaluator reads the user before it looks at the arguments.
  return (
    fallbacks[outcome] ?? (user === undefined ? 'Stubbed in a test' : 'No subject or no action')
  );
}

/** The reason, unless the label has said it. */
export function reasonOf({
  cause,
  reason,
  error,
  simulated,
  ability,
}: LoggedAnswer): string | undefined {
  return simulated === 'forced' && !(cause ?? { ability }).ability
    ? undefined
    : (cause?.reason ?? reason ?? error);
}

/** Whether a check is for a permission, and the library's own ability has simply answered it. */
export function isPlainPermission({ ability, matcher, cause }: LoggedAnswer): boolean {
  return ability === 'PermissionAbility' && matcher === "key 'permission'" && !cause;
}
