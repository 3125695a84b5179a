import { defer, finalize, type Observable, of, Subject, take, tap } from 'rxjs';

/** Work that is under way, or already done. */
export type Started<T> = readonly [
  /** Holds the first value as soon as there is one. */
  values: readonly T[],
  /** Replays that value. The work is cancelled if all who wait for it give up. */
  result: Observable<T>,
];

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
  return [
    values,
    defer(() =>
      values.length
        ? of(values[0])
        : later.pipe(finalize(() => later.observed || subscription.unsubscribe())),
    ),
  ];
}
