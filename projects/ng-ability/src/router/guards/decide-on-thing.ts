import { type GuardResult, RedirectCommand } from '@angular/router';
import { ɵDENIED as DENIED } from 'ng-ability/policy';
import { catchError, of } from 'rxjs';
import { andThen, type Eventual } from '../observables';
import { start } from '../resolved-data/start';
import type { GuardCourse } from './run-guard';
import { noteUser, startOver } from './start-over';

/** Waits for the user, whose credentials the loading may need, then loads the thing and decides. */
export const decideOnThing: GuardCourse = (wait, ask, answer, call, injector) =>
  andThen(
    wait(() => DENIED),
    (waited) => {
      if (waited !== DENIED) {
        return answer(waited);
      }
      const hasUserChanged = noteUser(injector);
      const decideOn = (thing: unknown): Eventual<GuardResult> => {
        if (hasUserChanged()) {
          return startOver(injector);
        }
        return thing instanceof RedirectCommand
          ? thing
          : andThen(
              wait(() => ask(thing)),
              (decision) => (hasUserChanged() ? startOver(injector) : answer(decision, thing)),
            );
      };
      const [things, result] = start(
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
      return things.length ? decideOn(things[0]) : andThen(result, decideOn);
    },
  );
