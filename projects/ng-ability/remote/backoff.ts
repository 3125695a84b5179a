const FIRST_DELAY = 1000;
const MAX_DOUBLINGS = 5;

/** Says when a server that has failed may be asked again. Use it outside Angular's zone. */
export class Backoff {
  /** How many attempts have failed in a row. */
  failures = 0;
  /** When the next attempt may be made, or 0 if it may now. */
  endsAt = 0;
  #failedAt = 0;
  /** What the server asked for with `Retry-After`. Nothing shortens that. */
  #notBefore = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly ended: () => void) {}

  fail(): void {
    this.#failedAt = Date.now();
    // With jitter, so that the clients of one outage do not all come back at once.
    const delay =
      FIRST_DELAY * 2 ** Math.min(this.failures++, MAX_DOUBLINGS) * (1 - Math.random() / 4);
    this.#endAt(this.#failedAt + delay);
  }

  holdUntil(time: number): void {
    this.#notBefore = Math.max(this.#notBefore, time);
    this.#endAt(this.endsAt);
  }

  /** Something suggests that the server is back. Right after a failure, that is a reaction to it. */
  hurry(): void {
    if (this.endsAt && Date.now() >= this.#failedAt + FIRST_DELAY) {
      this.#endAt(0);
    }
  }

  /** Someone is waiting. */
  shorten(): void {
    this.#endAt(Math.min(this.endsAt, this.#failedAt + FIRST_DELAY));
  }

  reset(): void {
    this.failures = 0;
    this.#endAt(0);
  }

  destroy(): void {
    clearTimeout(this.#timer);
  }

  #endAt(time: number): void {
    const delay = Math.max(time, this.#notBefore) - Date.now();
    clearTimeout(this.#timer);
    this.endsAt = delay > 0 ? Date.now() + delay : 0;
    if (delay > 0) {
      this.#timer = setTimeout(() => {
        this.endsAt = 0;
        this.ended();
      }, delay);
    }
  }
}
