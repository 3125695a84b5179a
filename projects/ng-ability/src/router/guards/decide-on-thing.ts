import { type GuardResult, RedirectCommand } from '@angular/router';
import { ɵDENIED as DENIED, ɵidentityIn as identityIn } from 'ng-ability/policy';
import { catchError, of } from 'rxjs';
import { ABILITY_SCOPE } from '../../injection/ability-scope';
import { andThen, type Eventual } from '../observables';
import { start } from '../resolved-data/start';
import type { GuardCourse } from './run-guard';
import { startOver } from './start-over';

/** Waits for the user, whose credentials the loading may need, then loads the thing and decides. */
export const decideOnThing: GuardCourse = (wait, ask, answer, call, injector) =>
  andThen(
    wait(() => DENIED),
    (waited) => {
      if (waited !== DENIED) {
        return answer(waited);
      }
      const scope = injector.get(ABILITY_SCOPE);
      const loadedFor = identityIn(scope);
      const decideOn = (thing: unknown): Eventual<GuardResult> =>
        thing instanceof RedirectCommand
          ? thing
          : andThen(
              wait(() => ask(thing)),
              (decision) =>
                decision.ability && identityIn(scope) !== loadedFor
                  ? startOver(injector)
                  : answer(decision, thing),
            );
      const [things, result] = start(
        call.load!(injector).pipe(
          // How a resolver or another guard on the way redirects.
          catchError((error) => {
            if (error instanceof RedirectCommand) {
              return of(error);
            }
            throw error;
          }),
        ),
      );
      return things.length ? decideOn(things[0]) : andThen(result, decideOn);
    },
  );
