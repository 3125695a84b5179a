import type { EnvironmentInjector } from '@angular/core';
import { type GuardResult, RedirectCommand } from '@angular/router';
import { ɵDENIED as DENIED } from 'ng-ability/policy';
import { catchError, of } from 'rxjs';
import { andThen, type Eventual } from '../observables';
import { start } from '../resolved-data/start';
import type { GuardCourse, GuardSteps } from './guard-steps';
import { noteUser, startOver } from './start-over';

/** Waits for the user, whose credentials the loading may need, then loads the thing and decides. */
export const decideOnThing: GuardCourse = (steps, injector) => {
  // Any decision that is not pending ends the wait as soon as there is a user.
  const userReady = steps.wait(() => DENIED);
  return andThen(userReady, (waited) =>
    waited.outcome === 'pending' ? steps.conclude(waited) : loadAndDecide(steps, injector),
  );
};

function loadAndDecide(
  { call, wait, check, conclude }: GuardSteps,
  injector: EnvironmentInjector,
): Eventual<GuardResult> {
  const hasUserChanged = noteUser(injector);

  const decideOn = (thing: unknown): Eventual<GuardResult> => {
    if (hasUserChanged()) {
      return startOver(injector);
    }
    if (thing instanceof RedirectCommand) {
      return thing;
    }
    return andThen(
      wait(() => check(thing)),
      (decision) => (hasUserChanged() ? startOver(injector) : conclude(decision, { thing })),
    );
  };

  const { values, result } = start(
    call.load!(injector).pipe(
      catchError((error) => {
        // A resolver or another guard on the way redirects by throwing.
        if (error instanceof RedirectCommand || hasUserChanged()) {
          return of(error);
        }
        throw error;
      }),
    ),
  );
  return values.length ? decideOn(values[0]) : andThen(result, decideOn);
}
