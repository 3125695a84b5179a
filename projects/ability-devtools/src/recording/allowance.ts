const SIZE = 20;

/**
 * Bounds a costly step in each task. It grants the first requests, and as many again from a window
 * that moves on with each task, so that a long list gets its turn over several renders.
 */
export class Allowance {
  #requests = 0;
  #window = SIZE;

  constructor(private readonly later: (task: () => void) => void) {}

  take(): boolean {
    const position = this.#requests++;
    if (!position) {
      this.later(() => {
        this.#window = this.#window + SIZE < this.#requests ? this.#window + SIZE : SIZE;
        this.#requests = 0;
      });
    }
    return position < SIZE || (position >= this.#window && position < this.#window + SIZE);
  }
}
