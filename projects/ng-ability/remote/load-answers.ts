import { NgAbilityError } from 'ng-ability/policy';
import { firstValueFrom, fromEvent, isObservable, takeUntil } from 'rxjs';
import type { RemoteWarnings } from './development/remote-warnings';
import type { Answer } from './entry';
import type { RemoteAnswersOptions, RemoteRequest } from './options';
import { questionText } from './question-text';

/** What became of one question. */
export type Reply = Answer | { readonly error: unknown };

/**
 * Calls the app's `load`, and takes nothing from it but one proper answer for each question.
 *
 * @param questions - As `questionText()` gives them.
 */
export async function loadAnswers<Q, U>(
  load: RemoteAnswersOptions<Q, U>['load'],
  questions: readonly string[],
  request: RemoteRequest<U>,
  warnings: RemoteWarnings | null,
): Promise<Reply[]> {
  try {
    const result = load(
      questions.map((text) => JSON.parse(text)),
      request,
    );
    const given: unknown = await (isObservable(result)
      ? firstValueFrom(result.pipe(takeUntil(fromEvent(request.abortSignal, 'abort'))))
      : result);
    return inOrder(given, questions).map((value, at) => toReply(value, at, warnings));
  } catch (error) {
    throw error instanceof NgAbilityError && error.code === 'no-answer'
      ? error
      : noAnswer(
          ngDevMode && `load() failed. ${(error as Error | undefined)?.message ?? ''}`,
          error,
        );
  }
}

/** Answers that name their questions may come in any order, and one that is missing fails alone. */
function inOrder(given: unknown, questions: readonly string[]): unknown[] {
  if (Array.isArray(given) && given.some((it) => 'question' in Object(it))) {
    const named = new Map(given.map((it) => [questionText(it?.question ?? null), it]));
    if (named.size < given.length || given.some((it) => it?.question === undefined)) {
      throw noAnswer(
        ngDevMode && 'if one answer from load() names its question, each must name another.',
      );
    }
    return questions.map((text) => named.get(text) ?? { error: `No answer names ${text}.` });
  }
  if (!Array.isArray(given) || given.length !== questions.length) {
    throw noAnswer(
      ngDevMode &&
        `load() must give an array with one answer for each of its ${questions.length} questions, ` +
          `but gave ${Array.isArray(given) ? given.length : typeof given}.`,
    );
  }
  return [...given];
}

function toReply(value: unknown, position: number, warnings: RemoteWarnings | null): Reply {
  const fields = typeof value === 'boolean' ? { allowed: value } : Object(value);
  const { allowed, reason, error } = fields;
  if (error) {
    const why =
      ngDevMode &&
      `one question failed. ${typeof error === 'string' ? error : (error.message ?? '')}`;
    return { error: noAnswer(why, error) };
  }
  if (typeof allowed !== 'boolean' || typeof (reason ?? '') !== 'string') {
    throw noAnswer(
      ngDevMode && `answer ${position + 1} from load() must be a boolean or { allowed, reason }.`,
    );
  }
  if (ngDevMode) {
    warnings!.ifUnknownKeys(fields);
  }
  return allowed || reason || false;
}

export function noAnswer(why: string | null, cause?: unknown): NgAbilityError {
  return Object.assign(
    new NgAbilityError('no-answer', why && `The server gave no answer: ${why}`),
    { cause },
  );
}
