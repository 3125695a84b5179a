import type { Injector } from '@angular/core';
import { NgAbilityError } from 'ng-ability/policy';
import type { Observable } from 'rxjs';

/** What a server says to one question. */
export type RemoteAnswer =
  | boolean
  | {
      readonly allowed: boolean;
      readonly reason?: string | null;
      /** Fails this one question, whatever `allowed` says. */
      readonly error?: unknown;
      /** The question that it answers. Answers that name theirs may come in any order. */
      readonly question?: unknown;
    };

/** What `load` knows of its request. */
export interface RemoteRequest<U> {
  /** Whom all the questions are about. `null` is a guest. */
  readonly user: U | null;
  /** Aborts when the reply is no longer wanted. An observable is unsubscribed from then. */
  readonly abortSignal: AbortSignal;
}

/** Options for `remoteAnswers()`. */
export interface RemoteAnswersOptions<Q, U> {
  /** Gives one answer for each question, in their order unless they name them. Of an observable, the first value counts. */
  readonly load: (
    questions: Q[],
    request: RemoteRequest<U>,
  ) => PromiseLike<readonly RemoteAnswer[]> | Observable<readonly RemoteAnswer[]>;
  /**
   * Users with one key share their answers. It takes what the `key` of `provideAuthorization()`
   * takes, such as `(user) => [user.id, user.tenant]`. It defaults to the user object, and is not
   * called for a guest.
   */
  readonly userKey?: (user: U) => unknown;
  /** The most questions in one request. Defaults to 50. */
  readonly batchSize?: number;
  /** The most requests under way at once. Defaults to 4. */
  readonly concurrency?: number;
  /** After how many milliseconds a request has failed. Defaults to 8,000, within a guard's wait. */
  readonly timeout?: number;
  /** After how many milliseconds a check that runs asks again. By default an answer stays. */
  readonly maxAge?: number;
  /** How many answers to keep, beyond those that are in use. Defaults to 20,000. */
  readonly cacheSize?: number;
  /** Needed outside an injection context. */
  readonly injector?: Injector;
}

export type Settings<Q, U> = RemoteAnswersOptions<Q, U> &
  Required<Omit<RemoteAnswersOptions<Q, U>, 'userKey' | 'injector'>>;

// A timer with a longer delay fires at once.
const MAX_TIMEOUT = 0x7fffffff;

export function resolveOptions<Q, U>(options: RemoteAnswersOptions<Q, U>): Settings<Q, U> {
  const {
    batchSize = 50,
    concurrency = 4,
    timeout = 8000,
    maxAge = Infinity,
    cacheSize = 20_000,
  } = options;
  const { load, userKey = load } = options;
  const isCount = (value: number): boolean =>
    value === Infinity || (Number.isInteger(value) && value > 0);
  const validity = {
    load: typeof load === 'function',
    userKey: typeof userKey === 'function',
    batchSize: isCount(batchSize),
    concurrency: isCount(concurrency),
    cacheSize: isCount(cacheSize),
    timeout: isCount(timeout) && timeout <= MAX_TIMEOUT,
    maxAge: isCount(maxAge),
  };
  for (const [name, isValid] of Object.entries(validity)) {
    if (!isValid) {
      throw new NgAbilityError(
        'invalid-option',
        ngDevMode &&
          `In remoteAnswers(), ${name} must be ${/load|userKey/.test(name) ? 'a function' : 'a whole number above 0'}.`,
      );
    }
  }
  return { ...options, batchSize, concurrency, timeout, maxAge, cacheSize };
}
