/**
 * Bounds a costly step in each task. It grants the first requests, and as many again from a window
 * that moves on with each task, so that a long list gets its turn over several renders.
 */
export class Allowance {
  #requests = 0;
  #window: number;

  constructor(
    private readonly size: number,
    private readonly later: (task: () => void) => void,
  ) {
    this.#window = size;
  }

  readonly #renew = (): void => {
    this.#window = this.#window + this.size < this.#requests ? this.#window + this.size : this.size;
    this.#requests = 0;
  };

  take(): boolean {
    const { size } = this;
    const position = this.#requests++;
    if (!position) {
      this.later(this.#renew);
    }
    return position < size || (position >= this.#window && position < this.#window + size);
  }
}
