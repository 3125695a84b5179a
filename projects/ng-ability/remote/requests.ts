import { DestroyRef, inject, NgZone, PendingTasks } from '@angular/core';
import type { Asker, Askers } from './askers';
import { Backoff } from './backoff';
import { RemoteWarnings } from './development/remote-warnings';
import type { Answer, Entry } from './entry';
import { loadAnswers, noAnswer, type Reply } from './load-answers';
import type { Settings } from './options';
import { Queue } from './queue';
import { retryAfter } from './retry-after';

/** How often a change of user may end a back-off while the server answers nothing. */
const FRESH_STARTS = 3;

interface Lane {
  readonly queue: Queue;
  readonly backoff: Backoff;
}

interface Request {
  readonly lane: Lane;
  /** The lane's count when it left. Requests that fail together count once. */
  readonly failures: number;
  readonly sentAt: number;
  readonly asker: Asker;
  readonly entries: readonly Entry[];
  readonly controller: AbortController;
  readonly timer: ReturnType<typeof setTimeout>;
}

/** Sends the questions of a render together, in batches, and spares a server that fails. */
export class Requests<Q, U> {
  readonly #zone = inject(NgZone);
  readonly #tasks = inject(PendingTasks);
  readonly #main = this.#lane();
  /** Questions that have failed back off apart, so that one which always does holds up no other. */
  readonly #retries = this.#lane();
  readonly #lanes = [this.#main, this.#retries];
  readonly #underWay = new Set<Request>();
  readonly #warn = ngDevMode && inject(RemoteWarnings);
  #lastAsker: Asker | undefined;
  #lastError: unknown;
  #userChanges = 0;
  #deadline: ReturnType<typeof setTimeout> | undefined;
  /** Keeps the app from being stable, and so a server from ending its render. */
  #endTask: (() => void) | undefined;
  #isScheduled = false;

  constructor(
    private readonly settings: Settings<Q, U>,
    private readonly askers: Askers<U>,
    private readonly answered: (entry: Entry, answer: Answer) => void,
  ) {
    inject(DestroyRef).onDestroy(() => {
      this.#lanes.forEach(({ queue, backoff }) => (queue.takeAll(() => true), backoff.destroy()));
      this.#underWay.forEach((request) => this.#end(request, true));
      this.#lastAsker = undefined;
      this.#advance();
    });
  }

  /** @param since - As `freshly()` has it. A guard's question moves to the front. */
  add(entry: Entry, since: number | undefined): void {
    const { queue, backoff } = this.#laneOf(entry);
    const isUrgent = since !== undefined;
    if (!entry.place || (isUrgent && entry.place === queue)) {
      if (since && !entry.hasFailed) {
        this.#zone.runOutsideAngular(() => backoff.shorten());
      }
      queue.add(entry, isUrgent);
      this.#endTask ??= this.#tasks.add();
      this.#schedule();
    }
  }

  isUnderWay({ place }: Entry): boolean {
    return this.#underWay.has(place as Request);
  }

  /** Cuts the back-off short if it may, and says whether failed questions are being asked again. */
  hurry(): boolean {
    this.#zone.runOutsideAngular(() => this.#lanes.forEach(({ backoff }) => backoff.hurry()));
    this.#schedule();
    return !this.#retries.backoff.endsAt;
  }

  #lane(): Lane {
    return { queue: new Queue(), backoff: new Backoff(() => this.#advance()) };
  }

  #laneOf(entry: Entry): Lane {
    return entry.hasFailed ? this.#retries : this.#main;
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
    this.#dropFormerUsers();
    this.#giveUp();
    for (const lane of this.#lanes) {
      while (this.#maySend(lane)) {
        this.#send(lane);
      }
    }
    if (!this.#underWay.size && this.#main.queue.isEmpty) {
      this.#endTask?.();
      this.#endTask = undefined;
    }
  }

  #dropFormerUsers(): void {
    const isFormer = ({ asker }: { asker: Asker }): boolean => !this.askers.isCurrent(asker);
    const requests = [...this.#underWay].filter(isFormer);
    requests.forEach((request) => this.#end(request, true));
    for (const entry of [
      ...requests.flatMap(({ entries }) => entries),
      ...this.#lanes.flatMap(({ queue }) => queue.takeAll(isFormer, isFormer)),
    ]) {
      entry.moveTo(undefined);
      entry.wake();
    }
    if (this.#lastAsker && isFormer({ asker: this.#lastAsker })) {
      this.#lastAsker = undefined;
      // An interceptor may answer each 401 with a new user, before the request has failed.
      const isFresh = ++this.#userChanges <= FRESH_STARTS;
      this.#lanes.forEach(({ backoff }) => (isFresh ? backoff.reset() : backoff.fail()));
    }
  }

  /** Fails what a failing server has kept for longer than the timeout, or surely will without an old answer. */
  #giveUp(): void {
    const { queue, backoff } = this.#main;
    const [now, { timeout }] = [Date.now(), this.settings];
    let next = Infinity;
    const isOver = (entry: Entry): boolean => {
      const deadline = (entry.heldSince ??= now) + timeout;
      next = deadline > now ? Math.min(next, deadline) : next;
      return deadline <= (entry.result === undefined ? backoff.endsAt : now);
    };
    for (const entry of backoff.endsAt ? queue.takeAll(isOver) : []) {
      entry.moveTo(undefined);
      entry.fail(this.#lastError ?? noAnswer(ngDevMode && 'the user keeps changing.'), timeout);
      entry.wake();
    }
    clearTimeout(this.#deadline);
    if (next < backoff.endsAt) {
      this.#deadline = setTimeout(() => this.#advance(), next - now);
    }
  }

  /** A server that has failed gets one request at a time. */
  #maySend(lane: Lane): boolean {
    const { queue, backoff } = lane;
    return (
      !backoff.endsAt &&
      !queue.isEmpty &&
      this.#underWay.size < this.settings.concurrency &&
      !(backoff.failures && [...this.#underWay].some((it) => it.lane === lane))
    );
  }

  #send(lane: Lane): void {
    const { load, timeout, batchSize } = this.settings;
    const entries = lane.queue.takeBatch(batchSize);
    const { asker } = entries[0];
    const controller = new AbortController();
    const fail = (error: unknown, abort = false): void =>
      this.#receive(
        request,
        entries.map(() => ({ error })),
        abort,
      );
    const request: Request = {
      lane,
      failures: lane.backoff.failures,
      sentAt: Date.now(),
      asker,
      entries,
      controller,
      timer: setTimeout(
        () => fail(noAnswer(ngDevMode && `load() took over ${timeout} ms.`), true),
        timeout,
      ),
    };
    this.#underWay.add(request);
    this.#lastAsker = asker;
    this.#endTask ??= this.#tasks.add();
    for (const entry of entries) {
      entry.moveTo(request);
      entry.isOvertaken = false;
    }
    const questions = entries.map(({ question }) => question);
    // In the zone, for the sake of what the app's interceptors show. Timers stay outside it.
    const context = { user: asker.user as U, abortSignal: controller.signal };
    this.#zone
      .run(() => loadAnswers(load, questions, context, this.#warn))
      .then((replies) => this.#receive(request, replies), fail);
  }

  #receive(request: Request, replies: readonly Reply[], abort = false): void {
    // An interceptor may have sent it again, for whoever has signed in since.
    if (this.#underWay.has(request) && this.askers.isCurrent(request.asker)) {
      this.#end(request, abort);
      const failed = request.entries.filter((entry, at) => {
        const reply = replies[at];
        entry.moveTo(undefined);
        if (typeof reply === 'object') {
          this.#failed(entry, reply.error, request);
        } else {
          this.answered(entry, reply);
        }
        return typeof reply === 'object';
      });
      this.#backOff(request, failed);
    }
    this.#advance();
  }

  #failed(entry: Entry, error: unknown, { entries, sentAt }: Request): void {
    this.#lastError = error;
    entry.batchSize = Math.ceil(entries.length / 2);
    entry.heldSince ??= sentAt;
    // An old answer stays on screen through a short outage.
    if (
      entry.result === undefined ||
      entry.hasFailed ||
      Date.now() >= entry.heldSince + this.settings.timeout
    ) {
      entry.fail(error, this.settings.timeout);
    }
    entry.wake();
  }

  #backOff({ lane, failures, entries, sentAt }: Request, failed: readonly Entry[]): void {
    const slowed = new Set(failed.map((entry) => this.#laneOf(entry)));
    if (failed.length < entries.length) {
      this.#userChanges = 0;
      this.#lastError = failed.length ? this.#lastError : undefined;
      lane.backoff.reset();
      this.#lanes.forEach(({ backoff }) => backoff.hurry());
    } else if (failures < lane.backoff.failures) {
      slowed.clear();
    } else {
      slowed.add(lane);
    }
    slowed.forEach(({ backoff }) => backoff.endsAt || backoff.fail());
    if (failed.length === entries.length) {
      // Each batch in turn would keep a long list waiting for minutes on a server that hangs.
      this.#main.queue.all().forEach((entry) => (entry.heldSince ??= sentAt));
      const time = retryAfter((this.#lastError as Error).cause);
      this.#lanes.forEach(({ backoff }) => backoff.holdUntil(time));
    }
  }

  #end(request: Request, abort: boolean): void {
    this.#underWay.delete(request);
    clearTimeout(request.timer);
    if (abort) {
      request.controller.abort();
    }
  }
}
