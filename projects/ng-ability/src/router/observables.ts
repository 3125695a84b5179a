import { AsyncSubject, finalize, from, isObservable, type Observable, of, take, tap } from 'rxjs';

/** Whether a value can be awaited, which is how the router tells a promise. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}

/** Turns a value, a promise or an observable into an observable. */
export function toStream<T>(value: T | PromiseLike<T> | Observable<T>): Observable<T> {
  return isObservable(value) || isThenable(value) ? from(value as PromiseLike<T>) : of(value as T);
}

/** Work that is under way, or already done. */
export interface Started<T> {
  /** Holds the first value as soon as there is one. */
  readonly values: T[];
  /** Replays that value. The work is cancelled if all who wait for it give up. */
  readonly result: Observable<T>;
}

/** Subscribes at once, so that a value which is already there can be used synchronously. */
export function start<T>(source: Observable<T>): Started<T> {
  const values: T[] = [];
  const replay = new AsyncSubject<T>();
  const subscription = source
    .pipe(
      take(1),
      tap((value) => values.push(value)),
    )
    .subscribe(replay);
  return {
    values,
    result: replay.pipe(finalize(() => replay.observed || subscription.unsubscribe())),
  };
}
