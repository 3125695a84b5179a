import { NgAbilityError } from 'ng-ability/policy';
import { firstValueFrom, fromEvent, isObservable, takeUntil } from 'rxjs';
import type { Answer } from './entry';
import type { RemoteAnswersOptions, RemoteRequest } from './options';

/** Calls the app's `load`, and takes nothing from it but one proper answer for each question. */
export async function loadAnswers<Q, U>(
  load: RemoteAnswersOptions<Q, U>['load'],
  questions: Q[],
  request: RemoteRequest<U>,
): Promise<Answer[]> {
  // Before the call, which may change the array.
  const count = questions.length;
  const result = load(questions, request);
  const reply: unknown = await (isObservable(result)
    ? firstValueFrom(result.pipe(takeUntil(fromEvent(request.abortSignal, 'abort'))))
    : result);
  if (!Array.isArray(reply) || reply.length !== count) {
    throw noAnswer(
      ngDevMode &&
        `load() must give an array with one answer for each of its ${count} questions, ` +
          `but gave ${Array.isArray(reply) ? reply.length : typeof reply}.`,
    );
  }
  return Array.from(reply, toAnswer);
}

function toAnswer(value: unknown, position: number): Answer {
  const { allowed, reason } = (
    typeof value === 'boolean' ? { allowed: value } : (value ?? {})
  ) as Record<string, unknown>;
  if (typeof allowed !== 'boolean' || typeof (reason ?? '') !== 'string') {
    throw noAnswer(
      ngDevMode && `answer ${position + 1} from load() must be a boolean or { allowed, reason }.`,
    );
  }
  return allowed || (reason as string) || false;
}

export function noAnswer(why: string | null, cause?: unknown): NgAbilityError {
  return Object.assign(
    new NgAbilityError('no-answer', why && `The server gave no answer: ${why}`),
    { cause },
  );
}
