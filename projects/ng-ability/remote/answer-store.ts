import { DestroyRef, inject, untracked } from '@angular/core';
import { getActiveConsumer } from '@angular/core/primitives/signals';
import {
  deny,
  pending,
  ɵfailed,
  ɵcurrentCheck,
  ɵrequiredFreshness,
  ɵunsettle,
} from 'ng-ability/policy';
import { type Asker, Askers } from './askers';
import { RemoteWarnings } from './development/remote-warnings';
import { type Answer, Entry } from './entry';
import { EntryCache } from './entry-cache';
import { Handover } from './handover';
import { noAnswer } from './load-answers';
import type { Settings } from './options';
import { questionText } from './question-text';
import { Requests } from './requests';

/**
 * The answers of one `remoteAnswers()`. Only a check sends a request: all else marks an entry as
 * due and wakes its readers, so that what is no longer on screen is not asked again.
 */
export class AnswerStore<Q, U> {
  readonly #handover = inject(Handover);
  readonly #destroyRef = inject(DestroyRef);
  readonly #warnings = ngDevMode && inject(RemoteWarnings);
  readonly #askers: Askers<U>;
  readonly #cache: EntryCache;
  readonly #requests: Requests<Q, U>;
  #wasInvalidated = false;

  constructor(private readonly settings: Settings<Q, U>) {
    this.#askers = new Askers(settings.userKey);
    this.#cache = new EntryCache(settings.cacheSize);
    this.#requests = new Requests(settings, this.#askers, (entry, answer) =>
      this.#answered(entry, answer),
    );
  }

  ask(user: U | null | undefined, question: Q): boolean {
    const trace = ngDevMode ? ɵcurrentCheck()?.trace : undefined;
    const access = trace?.serverAccess?.();
    if (ngDevMode && access === 'nothing') {
      (trace!.questions ??= []).push({ isWaiting: false, answeredAt: undefined });
      return pending();
    }
    if (this.#destroyRef.destroyed) {
      const error = noAnswer(ngDevMode && 'the injector of remoteAnswers() is destroyed.');
      return ɵunsettle(ɵfailed(error));
    }

    const entry = this.#entryOf(
      this.#askers.of(user, ɵcurrentCheck()?.scope),
      questionText(question),
    );
    entry.changed();
    entry.isWatched ||= !!getActiveConsumer();
    const isUsable = this.#renew(entry, !access);
    if (ngDevMode) {
      this.#warnings!.ifInComputed();
      if (trace) {
        (trace.questions ??= []).push(entry.note!);
      }
    }

    const { result } = entry;
    if (result === undefined || !isUsable) {
      return pending();
    }
    return typeof result === 'object'
      ? ɵunsettle(result)
      : typeof result === 'string'
        ? deny(result)
        : result;
  }

  invalidate(filter?: (question: Q, user: U | null) => boolean): void {
    this.#wasInvalidated = true;
    const now = Date.now();
    untracked(() => {
      for (const entry of this.#cache.all()) {
        if (!filter || filter(JSON.parse(entry.question), entry.asker.user as U)) {
          entry.isOvertaken ||= this.#requests.isUnderWay(entry);
          entry.outdatedAt = Math.min(entry.outdatedAt, entry.overtakenAt ?? 0);
          entry.endsAt = Math.min(entry.endsAt, now + this.settings.timeout);
          entry.wake();
        }
      }
      this.#requests.hurry();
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
    const check = ɵcurrentCheck();
    entry.transferKey =
      check?.answering &&
      this.#handover.keyOf(this, check.scope.index(), check.answering, asker.key, question);
    const answer =
      entry.transferKey && !this.#wasInvalidated
        ? this.#handover.take(entry.transferKey)
        : undefined;
    if (answer !== undefined) {
      entry.settle(answer, performance.timeOrigin, performance.timeOrigin + this.settings.maxAge);
    }
    return entry;
  }

  /** Asks the server if that is due, and says whether the present result does for this check. */
  #renew(entry: Entry, maySend: boolean): boolean {
    if (entry.outdatedAt === Infinity) {
      return true;
    }
    const [now, since] = [Date.now(), ɵrequiredFreshness()];
    if (!entry.place && now > entry.endsAt) {
      // It was not on screen, so nothing flickers.
      entry.result = entry.heldSince = undefined;
    }
    if (maySend && now >= entry.outdatedAt) {
      untracked(() => this.#requests.add(entry, since));
    }
    // A guard waits for a new answer, but not for the end of a back-off.
    return !since || entry.outdatedAt > since || (entry.hasFailed && !this.#requests.hurry());
  }

  #answered(entry: Entry, answer: Answer): void {
    const [now, { isOvertaken, overtakenAt }] = [Date.now(), entry];
    entry.overtakenAt = isOvertaken ? now : undefined;
    // A reply may have left before the change. The next is taken, or steady changes would starve
    // it, but only by the guards that have lost one already.
    if (!isOvertaken || overtakenAt) {
      entry.settle(answer, now, isOvertaken ? overtakenAt! : now + this.settings.maxAge);
      if (entry.transferKey) {
        this.#handover.give(entry.transferKey, answer);
      }
    }
    entry.wake();
  }
}
