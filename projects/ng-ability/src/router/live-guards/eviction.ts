// The states of an eviction, and what leads from one to the next. It touches no router: the evictor
// acts, and tells `advance()` what happened. docs/architecture.md has a diagram.
import type { DenialSummary } from './denial-summary';
import type { ExitOutcome } from './exit-outcomes';
import type { Exit } from './exits';

/** How often one exit is tried. Only an app that answers every try with a navigation gets there. */
const MAX_TRIES = 20;

/**
 * - `ready`: the first of the exits is to be tried.
 * - `askingHandler`: the unauthorized handler is at work.
 * - `navigating`: the navigation of the first exit is under way.
 * - `blockedByCanDeactivate`: the user stays, and the same exit is tried after their next navigation.
 * - `exhausted`: no exit has closed the page.
 * - `reported`: the `ErrorHandler` has been told of that.
 */
export type EvictionState =
  'ready' | 'askingHandler' | 'navigating' | 'blockedByCanDeactivate' | 'exhausted' | 'reported';

/** Why the user has stayed on a page that they may not see. */
export interface Stay {
  /** The denial at that time. When it changes, the eviction begins anew. */
  readonly denial: DenialSummary | undefined;
  /** The URL that the user was kept from going to. */
  readonly target?: string;
}

/** The progress of taking the user off a page. It has no final state: the evictor drops it. */
export interface Eviction {
  readonly state: EvictionState;
  /** What is left to try, best first. */
  readonly exits: readonly Exit[];
  /** How often the first exit has been tried. */
  readonly tries: number;
  /** Set from when the user is blocked or the exits run out, also while an exit is tried again. */
  readonly stay?: Stay;
}

export type EvictionEvent =
  | { readonly type: 'exitTaken' }
  | { readonly type: 'handlerAnswered'; readonly redirect?: Exit }
  | ({ readonly type: 'exitEnded'; readonly outcome: ExitOutcome } & Stay)
  | { readonly type: 'userNavigated' }
  | { readonly type: 'failureReported' };

export function beginEviction(exits: readonly Exit[]): Eviction {
  return { state: 'ready', exits, tries: 0 };
}

/** The eviction after an event. */
export function advance(eviction: Eviction, event: EvictionEvent): Eviction {
  const [exit, ...laterExits] = eviction.exits;
  switch (event.type) {
    case 'exitTaken':
      return { ...eviction, state: exit.kind === 'handler' ? 'askingHandler' : 'navigating' };

    case 'handlerAnswered':
      return beginEviction(event.redirect ? [event.redirect, ...laterExits] : laterExits);

    case 'exitEnded': {
      const { outcome, denial, target } = event;
      const tries = eviction.tries + 1;
      if (outcome === 'blockedByCanDeactivate') {
        return { ...eviction, state: outcome, tries, stay: { denial, target } };
      }
      if (outcome === 'overtaken' && tries < MAX_TRIES) {
        // A user who was blocked is not prompted again just because they have clicked something else.
        return { ...eviction, state: eviction.stay ? 'blockedByCanDeactivate' : 'ready', tries };
      }
      // If the exit has worked, the guard is no longer active, and nobody looks at this eviction again.
      return laterExits.length
        ? beginEviction(laterExits)
        : { state: 'exhausted', exits: [], tries: 0, stay: { denial } };
    }

    case 'userNavigated':
      return eviction.state === 'blockedByCanDeactivate' && eviction.tries < MAX_TRIES
        ? { ...eviction, state: 'ready' }
        : eviction;

    case 'failureReported':
      return { ...eviction, state: 'reported' };
  }
}

/** Whether the handler's redirect has yet to be followed. It is followed even if access has come back. */
export function isRedirectDue({ exits, tries }: Eviction): boolean {
  return exits[0]?.kind === 'redirect' && !tries;
}
