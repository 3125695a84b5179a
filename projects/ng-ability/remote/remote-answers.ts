import { assertInInjectionContext, runInInjectionContext } from '@angular/core';
import { AnswerStore } from './answer-store';
import { type RemoteAnswersOptions, resolveOptions } from './options';

/** A server's answers, as an ability reads them. */
export interface RemoteAnswers<Q, U> {
  /**
   * The server's answer, with its reason. It is `pending()` until that is there, and fails the
   * check if the request does. It is synchronous, and safe in a template or a `computed`.
   *
   * @param question - A JSON value. Equal content is the same question.
   */
  ask(user: U | null | undefined, question: Q): boolean;
  /** Asks again, for all answers or those that pass the filter. The old ones stay on screen meanwhile, and guards wait. */
  invalidate(filter?: (question: Q, user: U | null) => boolean): void;
}

/**
 * Lets an ability answer from a server. Call it in an injection context, as in a field of the ability.
 *
 * - `can()` and `authorize()` cannot wait, so they go by an old answer as a view does. One that
 *   nobody has asked for within `timeout` of its invalidation is forgotten.
 * - A reply that an invalidation overtakes is dropped. If that happens twice in a row, the second
 *   is taken, by views and by the guards that waited for the first.
 */
export function remoteAnswers<Q, U = unknown>(
  options: RemoteAnswersOptions<Q, U>,
): RemoteAnswers<Q, U> {
  const settings = resolveOptions(options);
  if (ngDevMode && !settings.injector) {
    assertInInjectionContext(remoteAnswers);
  }
  const create = (): RemoteAnswers<Q, U> => new AnswerStore(settings);
  return settings.injector ? runInInjectionContext(settings.injector, create) : create();
}
