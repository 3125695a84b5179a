import type { LoggedAnswer } from '../recording/export-log';

/** The gatekeeper that ended a check, or the ability and the matcher that picked it. */
export function deciderLabel({ ability, matcher, outcome, simulated, user }: LoggedAnswer): string {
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
