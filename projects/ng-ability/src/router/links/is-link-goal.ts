import type { Detour } from './follow-plan';
import type { End } from './plan';

/** Whether a link to this end is worth showing, if its guards allow. */
export function isLinkGoal(end: End, { isGuess, lazyRank }: Detour): boolean {
  if (end.kind === 'unmatched' || end.isClosed) {
    return false;
  }
  // Else a not-found page would show every link whose own route might not match.
  if (end.isWildcard) {
    return !isGuess && lazyRank === undefined;
  }
  // The URL belongs to the lazy route that spells more of it out, not to one that merely might take it.
  return !((isGuess || end.unloaded.length) && end.rank < (lazyRank ?? 0));
}
