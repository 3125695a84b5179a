export const CHECKS = 1_000_000;

/** Nanoseconds per check. Half of any variant's checks must allow. */
export function timed(loop: (count: number) => number, count = CHECKS): () => number {
  return () => {
    const start = performance.now();
    const allowed = loop(count);
    const elapsed = performance.now() - start;
    if (allowed !== count / 2) {
      throw new Error(`${allowed} of ${count} checks allowed, instead of half.`);
    }
    return (elapsed * 1e6) / count;
  };
}
