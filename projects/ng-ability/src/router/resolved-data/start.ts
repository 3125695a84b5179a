import { defer, finalize, type Observable, of, Subject, take, tap } from 'rxjs';

/** Work that is under way, or already done. */
export interface Started<T> {
  /** Has the first value as soon as there is one, and is empty until then. */
  readonly values: readonly T[];
  /** Replays that value. The work is cancelled if all who wait for it give up. */
  readonly result: Observable<T>;
}

/** Subscribes at once, so that a value which is already there can be used synchronously. */
export function start<T>(source: Observable<T>): Started<T> {
  const values: T[] = [];
  const later = new Subject<T>();
  const subscription = source
    .pipe(
      take(1),
      tap((value) => values.push(value)),
    )
    .subscribe(later);
  const result = defer(() =>
    values.length
      ? of(values[0])
      : later.pipe(finalize(() => later.observed || subscription.unsubscribe())),
  );
  return { values, result };
}
