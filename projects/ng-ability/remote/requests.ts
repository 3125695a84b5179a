import { DestroyRef, inject, NgZone, PendingTasks } from '@angular/core';
import { NgAbilityError } from 'ng-ability/policy';
import type { Asker, Askers } from './askers';
import type { Answer, Entry } from './entry';
import { loadAnswers, noAnswer } from './load-answers';
import type { Settings } from './options';

/** Hears how questions end. */
export interface Replies {
  answered(entry: Entry, answer: Answer): void;
  /** The reply to a request that an invalidation has overtaken. */
  superseded(entry: Entry, answer: Answer): void;
  failed(entries: readonly Entry[], error: NgAbilityError): void;
}

/** The questions about one user that wait for their turn. */
interface Queue {
  asker: Asker;
  readonly entries: Entry[];
  sent: number;
}

interface Request {
  readonly asker: Asker;
  readonly entries: readonly Entry[];
  readonly controller: AbortController;
  readonly timer: ReturnType<typeof setTimeout>;
}

/** Sends the questions of a render together, in batches, a few at a time. */
export class Requests<Q, U> {
  readonly #zone = inject(NgZone);
  readonly #tasks = inject(PendingTasks);
  readonly #queues = new Map<string, Queue>();
  readonly #underWay = new Set<Request>();
  /** Keeps the app from being stable, and so a server from ending its render. */
  #endTask: (() => void) | undefined;
  #isScheduled = false;

  constructor(
    private readonly settings: Settings<Q, U>,
    private readonly askers: Askers<U>,
    private readonly replies: Replies,
  ) {
    inject(DestroyRef).onDestroy(() => {
      this.#queues.clear();
      this.#underWay.forEach((request) => this.#end(request, true));
      this.#advance();
    });
  }

  add(entry: Entry): void {
    const { asker } = entry;
    const queue = this.#queues.get(asker.id) ?? { asker, entries: [], sent: 0 };
    this.#queues.set(asker.id, queue);
    queue.asker = asker;
    queue.entries.push(entry);
    entry.moveTo(queue);
    this.#endTask ??= this.#tasks.add();
    this.#schedule();
  }

  isQueued({ asker, place }: Entry): boolean {
    return !!place && place === this.#queues.get(asker.id);
  }

  #schedule(): void {
    if (!this.#isScheduled) {
      this.#isScheduled = true;
      this.#zone.runOutsideAngular(() =>
        queueMicrotask(() => {
          this.#isScheduled = false;
          this.#advance();
        }),
      );
    }
  }

  #advance(): void {
    for (const request of this.#underWay) {
      if (!this.askers.isCurrent(request.asker)) {
        this.#end(request, true).forEach((entry) => entry.wake());
      }
    }
    for (const queue of this.#queues.values()) {
      if (!this.askers.isCurrent(queue.asker)) {
        release(this.#take(queue, Infinity), queue).forEach((entry) => entry.wake());
      }
      while (queue.sent < queue.entries.length && this.#underWay.size < this.settings.concurrency) {
        this.#send(queue.asker, this.#take(queue, this.settings.batchSize));
      }
    }
    if (!this.#underWay.size) {
      this.#endTask?.();
      this.#endTask = undefined;
    }
  }

  #take(queue: Queue, count: number): Entry[] {
    const entries = queue.entries.slice(queue.sent, queue.sent + count);
    queue.sent += entries.length;
    if (queue.sent === queue.entries.length) {
      this.#queues.delete(queue.asker.id);
    }
    return entries;
  }

  #send(asker: Asker, entries: Entry[]): void {
    const { load, timeout } = this.settings;
    const controller = new AbortController();
    const request: Request = {
      asker,
      entries,
      controller,
      timer: setTimeout(() => this.#timeOut(request), timeout),
    };
    this.#underWay.add(request);
    entries.forEach((entry) => entry.moveTo(request));
    const questions = entries.map(({ question }) => JSON.parse(question));
    loadAnswers(load, questions, { user: asker.user as U, abortSignal: controller.signal }).then(
      (answers) =>
        this.#receive(request, (wanted) =>
          entries.forEach((entry, at) =>
            this.replies[wanted.has(entry) ? 'answered' : 'superseded'](entry, answers[at]),
          ),
        ),
      (error) =>
        this.#receive(request, (wanted) => this.replies.failed([...wanted], asFailure(error))),
    );
  }

  #receive(request: Request, use: (wanted: Set<Entry>) => void, abort = false): void {
    if (this.#underWay.has(request)) {
      const wanted = this.#end(request, abort);
      // An interceptor may have sent it again, for whoever has signed in since.
      if (this.askers.isCurrent(request.asker)) {
        use(new Set(wanted));
      } else {
        wanted.forEach((entry) => entry.wake());
      }
      this.#advance();
    }
  }

  /** The queue fails too. Each batch in turn would keep a long list waiting for minutes. */
  #timeOut(request: Request): void {
    const error = noAnswer(ngDevMode && `load() took over ${this.settings.timeout} ms.`);
    const fail = (wanted: Set<Entry>): void => {
      const queue = this.#queues.get(request.asker.id);
      this.replies.failed(
        [...wanted, ...(queue ? release(this.#take(queue, Infinity), queue) : [])],
        error,
      );
    };
    this.#receive(request, fail, true);
  }

  /** @returns The entries that were still waiting for it. */
  #end(request: Request, abort: boolean): Entry[] {
    this.#underWay.delete(request);
    clearTimeout(request.timer);
    if (abort) {
      request.controller.abort();
    }
    return release(request.entries, request);
  }
}

function release(entries: readonly Entry[], place: object): Entry[] {
  const held = entries.filter((entry) => entry.place === place);
  held.forEach((entry) => entry.moveTo(undefined));
  return held;
}

function asFailure(error: unknown): NgAbilityError {
  return error instanceof NgAbilityError && error.code === 'no-answer'
    ? error
    : noAnswer(ngDevMode && `load() failed. ${(error as Error | undefined)?.message ?? ''}`, error);
}
