import type { AbilityOutcome } from 'ng-ability';
import type { Answer, Change } from '../../recording/check-row';
import { differences } from '../../snapshots/differences';
import { isPartial } from '../../snapshots/snapshots';

const MAX_LINES = 6;

export interface DescribedChange {
  readonly from: AbilityOutcome;
  readonly to: AbilityOutcome;
  readonly causes: readonly string[];
}

export function describeHistory(history: readonly Change[]): DescribedChange[] {
  return history.map(({ from, to }, at) => {
    // A check that waited for the context had no user, so the answer before it is the one to compare.
    const earlier = from.user ? from : history[at + 1]?.from;
    const lines = [
      ...circumstances(from, to),
      ...(earlier?.user && to.user ? dataChanges(earlier, to) : []),
    ];
    const more = lines.length - MAX_LINES;
    return {
      from: from.decision.outcome,
      to: to.decision.outcome,
      causes:
        more > 0
          ? [...lines.slice(0, MAX_LINES), `and ${more} more`]
          : lines.length
            ? lines
            : [neither(from)],
    };
  });
}

function circumstances(from: Answer, to: Answer): string[] {
  const isLoading = ({ decision }: Answer): boolean =>
    decision.outcome === 'pending' && !decision.ability;
  const [wasForced, isForced] = [from, to].map(({ simulated }) => simulated === 'forced');
  return [
    isLoading(from) && 'The context became ready.',
    isLoading(to) && 'The context began to load.',
    !!to.server && !isForced && serverEvent(to),
    from.simulation !== to.simulation &&
      (to.simulation
        ? `Simulated as ${to.simulation}.`
        : `The simulation as ${from.simulation} ended.`),
    !!to.simulation && from.simulation === to.simulation && `While simulated as ${to.simulation}.`,
    isForced && 'Forced in the inspector.',
    wasForced && !isForced && 'No longer forced.',
  ].filter((line) => line !== false);
}

function serverEvent({ decision: { outcome }, server }: Answer): string | false {
  if (server!.isWithheld || outcome === 'failed') {
    return !server!.isWithheld && 'The server gave no answer.';
  }
  return outcome === 'pending' ? 'The server is being asked.' : 'The server answered.';
}

function dataChanges(from: Answer, to: Answer): string[] {
  return [
    ...differences(from.user?.long, to.user?.long).map((line) => `User · ${line}`),
    ...differences(from.thing, to.thing).map((line) => `Thing · ${line}`),
  ];
}

function neither({ user, thing }: Answer): string {
  return isPartial(user?.long) || isPartial(thing)
    ? 'Neither the user nor the thing differed, as far as their copies show. A masked or unread part did, or other state that an ability reads.'
    : 'Neither the user nor the thing differed. Other state that an ability reads did.';
}
