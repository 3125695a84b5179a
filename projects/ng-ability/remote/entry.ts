import { signal } from '@angular/core';
import { type AbilityDecision, ɵfailed, type ɵServerNote } from 'ng-ability/policy';
import type { Asker } from './askers';

/** A yes, or a no with or without its reason. */
export type Answer = boolean | string;

/** One question about one user. */
export class Entry {
  /** Its value is the entry, so that whatever reads it keeps the entry from being collected. */
  readonly changed = signal(this, { equal: () => false });
  /** An answer, or the failure to get one. */
  result: Answer | AbilityDecision | undefined;
  /** From when on a check asks the server, and the result does for no guard that begins. */
  outdatedAt = 0;
  /** When a result that nobody has asked for again is forgotten. */
  endsAt = Infinity;
  /** The queue or the request that it is in. */
  place: object | undefined;
  /** Whether an invalidation has overtaken the request that is under way. */
  isOvertaken = false;
  /** When the reply before it came, if that was overtaken too. */
  overtakenAt: number | undefined;
  /** Since when a failing server has kept it waiting. */
  heldSince: number | undefined;
  /** The most questions that it may travel with. It halves at each failure, until the culprit is alone. */
  batchSize = Infinity;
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

  get hasFailed(): boolean {
    return typeof this.result === 'object';
  }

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

  settle(answer: Answer, at: number, outdatedAt: number): void {
    this.#end(answer, outdatedAt, Infinity);
    this.batchSize = Infinity;
    if (ngDevMode && this.note) {
      this.note.answeredAt = at;
    }
  }

  fail(error: unknown, timeout: number): void {
    const failure = ɵfailed(error);
    this.#end(failure, Date.now(), Date.now() + timeout);
    if (ngDevMode && this.note) {
      this.note.answeredAt = undefined;
    }
  }

  #end(result: Entry['result'], outdatedAt: number, endsAt: number): void {
    this.result = result;
    this.outdatedAt = outdatedAt;
    this.endsAt = endsAt;
    this.heldSince = undefined;
  }
}
