// Lets a guard answer at once where it can, and by an observable only where it has to wait.
import { from, isObservable, mergeMap, type Observable, of } from 'rxjs';

/** Whether a value is still to come. The router too tells a promise by its `then`. */
function isAsync(value: unknown): boolean {
  return (
    isObservable(value) || typeof (value as PromiseLike<unknown> | undefined)?.then === 'function'
  );
}

/** Turns a value, a promise or an observable into an observable. */
export function toStream<T>(value: T | PromiseLike<T> | Observable<T>): Observable<T> {
  return isAsync(value) ? from(value as PromiseLike<T>) : of(value as T);
}

/** A value, or an observable of one that is still to come. */
export type Eventual<T> = T | Observable<T>;

/** Goes on with a value: at once if it is there, and otherwise once someone subscribes and it comes. */
export function andThen<T, R>(
  value: Eventual<T> | PromiseLike<T>,
  next: (value: T) => Eventual<R>,
): Eventual<R> {
  return isAsync(value)
    ? toStream(value).pipe(mergeMap((it) => toStream(next(it))))
    : next(value as T);
}
