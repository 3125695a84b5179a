import type { AbilityDecision, ɵObservedCheck } from 'ng-ability';
import type { Names } from '../identity/names';
import { Allowance } from './allowance';
import { isSameDecision } from './answers';
import type { Answer, CheckRow, Run } from './check-row';

/** The latest check of a pipe. It is kept on the pipe, so it may hold the app's data. */
interface Memo {
  readonly subject: unknown;
  readonly action: unknown;
  readonly thing: unknown;
  readonly id: unknown;
  readonly user: unknown;
  readonly decision: AbilityDecision;
  readonly row: CheckRow;
  readonly answer: Answer;
}

/**
 * Knows a pipe that asks and gets what it did before, as it does on nearly every render. Looking
 * such a check up in full would take longer than the render itself.
 */
export class PlainRepeats {
  /** Some take the long way all the same, which finds a change in place. */
  readonly #samples: Allowance;

  constructor(
    private readonly names: Names,
    later: (task: () => void) => void,
  ) {
    this.#samples = new Allowance(20, later);
  }

  remember({ check, decision, simulated, nested }: Run, row: CheckRow | undefined): void {
    const { source, subject, action, thing, trace } = check;
    if (source?.kind === 'pipe') {
      const id = this.names.idOf(thing ?? subject);
      source.memo =
        row && !simulated && !nested.length
          ? ({
              subject,
              action,
              thing,
              id,
              user: trace.user,
              decision,
              row,
              answer: row.answer,
            } satisfies Memo)
          : undefined;
    }
  }

  rowOf(
    { source, subject, action, thing, trace }: ɵObservedCheck,
    decision: AbilityDecision,
  ): CheckRow | undefined {
    const memo = source?.kind === 'pipe' ? (source.memo as Memo | undefined) : undefined;
    const isRepeat =
      memo !== undefined &&
      memo.subject === subject &&
      memo.action === action &&
      memo.thing === thing &&
      memo.user === trace.user &&
      (memo.decision === decision || isSameDecision(memo.decision, decision)) &&
      memo.row.answer === memo.answer &&
      memo.row.seen !== 0 &&
      memo.id === this.names.idOf(thing ?? subject);
    return isRepeat && !this.#samples.take() ? memo.row : undefined;
  }
}
