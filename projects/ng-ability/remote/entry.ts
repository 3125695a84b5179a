import { signal } from '@angular/core';
import type { AbilityDecision, ɵServerNote } from 'ng-ability/policy';
import type { Asker } from './askers';

/** A yes, or a no with or without its reason. */
export type Answer = boolean | string;

/** One question about one user. */
export class Entry {
  /** Its value is the entry, so that whatever reads it keeps the entry from being collected. */
  readonly changed = signal(this, { equal: () => false });
  answer: Answer | undefined;
  failure: AbilityDecision | undefined;
  /** How many requests for it have failed in a row. */
  failures = 0;
  /** From when on a check asks the server. */
  dueAt = 0;
  /** When an invalidated answer stops standing in for a new one that nobody has asked for. */
  endsAt = Infinity;
  /** When a failure that nobody has retried stops standing in for the next reply. */
  failureEndsAt = Infinity;
  /** The queue or the request that it is in. A reply to any other is out of date. */
  place: object | undefined;
  /** Whether a template, an effect or a `computed` has ever read it. */
  isWatched = false;
  /** Under what the server hands its answer to the browser. */
  transferKey: string | undefined;
  /** Development only. */
  declare note?: ɵServerNote;

  constructor(
    readonly key: string,
    readonly question: string,
    public asker: Asker,
  ) {}

  /** Has all that read it check again. Those that still exist thereby ask for what is due. */
  wake(): void {
    this.changed.set(this);
  }

  moveTo(place: object | undefined): void {
    this.place = place;
    if (ngDevMode && this.note) {
      this.note.isWaiting = !!place;
    }
  }

  settle(answer: Answer, at: number, maxAge: number): void {
    this.answer = answer;
    this.failure = undefined;
    this.failures = 0;
    this.endsAt = Infinity;
    this.dueAt = at + maxAge;
    if (ngDevMode && this.note) {
      this.note.answeredAt = at;
    }
  }
}
