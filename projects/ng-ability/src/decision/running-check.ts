import type { NgAbilityError } from '../definition/ng-ability-error';

interface RunningCheck {
  depth: number;
  subject: unknown;
  reason: string | undefined;
  /** Set once checks nest too deeply, until the outermost one has failed with it. */
  cycle: NgAbilityError | undefined;
}

/** The check on the call stack. It holds nothing once the outermost check has returned. */
export const running: RunningCheck = {
  depth: 0,
  subject: undefined,
  reason: undefined,
  cycle: undefined,
};

/** Returns `false`, and notes the reason on the running check, if there is one. */
export function deny(reason: string): false {
  if (running.depth) {
    running.reason = reason;
  }
  return false;
}

/** The first argument of the running check, or `undefined` outside of one. */
export function currentMatcher(): unknown {
  return running.subject;
}
