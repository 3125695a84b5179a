import { DestroyRef, inject, untracked } from '@angular/core';
import { getActiveConsumer } from '@angular/core/primitives/signals';
import { deny, pending, ɵcreateDecision, ɵrunning, ɵunsettle } from 'ng-ability/policy';
import { type Asker, Askers } from './askers';
import { type Answer, Entry } from './entry';
import { EntryCache } from './entry-cache';
import { Handover } from './handover';
import { noAnswer } from './load-answers';
import type { Settings } from './options';
import { questionText } from './question-text';
import { Requests } from './requests';
import { Retries } from './retries';

/**
 * The answers of one `remoteAnswers()`. Only a check sends a request: all else marks an entry as
 * due and wakes its readers, so that what is no longer on screen is not asked again.
 */
export class AnswerStore<Q, U> {
  readonly #handover = inject(Handover);
  readonly #destroyRef = inject(DestroyRef);
  readonly #askers: Askers<U>;
  readonly #cache: EntryCache;
  readonly #requests: Requests<Q, U>;
  #wasInvalidated = false;

  constructor(private readonly settings: Settings<Q, U>) {
    const retries = new Retries(settings.timeout);
    this.#askers = new Askers(settings.userKey);
    this.#cache = new EntryCache(settings.cacheSize);
    this.#requests = new Requests(settings, this.#askers, {
      answered: (entry, answer) => this.#answered(entry, answer),
      superseded: (entry, answer) => {
        // A no counts until the next reply, or invalidating often enough would keep a page open.
        if (answer !== true && entry.place && (entry.answer ?? true) === true && !entry.failure) {
          entry.answer = answer;
          entry.endsAt = Infinity;
          entry.wake();
        }
      },
      failed: (entries, error) => retries.fail(entries, error),
    });
  }

  ask(user: U | null | undefined, question: Q): boolean {
    const trace = ngDevMode ? ɵrunning.trace : undefined;
    const access = trace?.serverAccess?.();
    if (ngDevMode && access === 'nothing') {
      (trace!.questions ??= []).push({ isWaiting: false, answeredAt: undefined });
      return pending();
    }
    if (this.#destroyRef.destroyed) {
      const error = noAnswer(ngDevMode && 'the injector of remoteAnswers() is destroyed.');
      return ɵunsettle(ɵcreateDecision('failed', undefined, undefined, undefined, error));
    }

    const entry = this.#entryOf(this.#askers.of(user, ɵrunning.scope), questionText(question));
    entry.changed();
    entry.isWatched ||= !!getActiveConsumer();
    if (!entry.place && entry.dueAt !== Infinity) {
      this.#renew(entry, !access);
    }
    if (ngDevMode && trace) {
      (trace.questions ??= []).push(entry.note!);
    }

    const { answer, failure } = entry;
    if (answer === undefined) {
      return failure ? ɵunsettle(failure) : pending();
    }
    return typeof answer === 'string' ? deny(answer) : answer;
  }

  invalidate(filter?: (question: Q, user: U | null) => boolean): void {
    this.#wasInvalidated = true;
    untracked(() => {
      for (const entry of this.#cache.all()) {
        if (
          !this.#requests.isQueued(entry) &&
          (!filter || filter(JSON.parse(entry.question), entry.asker.user as U))
        ) {
          // A reply that is on its way may have left before the change.
          entry.moveTo(undefined);
          // A failure keeps its back-off, or invalidating on each error would be a loop.
          entry.dueAt = entry.failure ? entry.dueAt : 0;
          entry.endsAt = Math.min(entry.endsAt, Date.now() + this.settings.timeout);
          entry.wake();
        }
      }
    });
  }

  #entryOf(asker: Asker, question: string): Entry {
    const key = asker.id + question;
    let entry = this.#cache.get(key);
    if (entry) {
      // With the user's latest token.
      entry.asker = asker;
      return entry;
    }
    this.#cache.add((entry = new Entry(key, question, asker)));
    if (ngDevMode) {
      entry.note = { isWaiting: false, answeredAt: undefined };
    }
    const { scope, asked } = ɵrunning;
    entry.transferKey =
      asked && this.#handover.keyOf(this, scope!.index(), asked, asker.key, question);
    const answer =
      entry.transferKey && !this.#wasInvalidated
        ? this.#handover.take(entry.transferKey)
        : undefined;
    if (answer !== undefined) {
      entry.settle(answer, performance.timeOrigin, this.settings.maxAge);
    }
    return entry;
  }

  #renew(entry: Entry, maySend: boolean): void {
    const now = Date.now();
    if (now > entry.endsAt) {
      // It was not on screen, so nothing flickers, and a guard must not go by it.
      entry.answer = undefined;
    }
    if (maySend && now >= entry.dueAt) {
      if (now > entry.failureEndsAt) {
        // Or a guard would turn a user away for an outage that may be long over.
        entry.failure = undefined;
      }
      untracked(() => this.#requests.add(entry));
    }
  }

  #answered(entry: Entry, answer: Answer): void {
    const isNews = entry.answer !== answer;
    entry.settle(answer, Date.now(), this.settings.maxAge);
    if (entry.transferKey) {
      this.#handover.give(entry.transferKey, answer);
    }
    if (isNews) {
      entry.wake();
    }
  }
}
