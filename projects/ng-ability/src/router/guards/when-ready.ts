import { effect, type Injector, untracked } from '@angular/core';
import { Observable, of, take } from 'rxjs';
import { NgAbilityService } from '../../injection/ng-ability.service';
import { DEFAULT_GUARD_TIMEOUT, GUARD_TIMEOUT } from './guard-timeout';

/** Emits `true` once the context is ready (at once if it is), or `false` when time runs out. */
export function whenReady(injector: Injector): Observable<boolean> {
  // A test's stub of the service may have no `ready`.
  const { ready }: Partial<NgAbilityService> = injector.get(NgAbilityService);
  if (!ready || ready()) {
    return of(true);
  }
  return new Observable<boolean>((subscriber) => {
    const timer = setTimeout(
      () => subscriber.next(false),
      injector.get(GUARD_TIMEOUT, DEFAULT_GUARD_TIMEOUT),
    );
    const watcher = effect(() => ready() && untracked(() => subscriber.next(true)), { injector });
    return () => {
      clearTimeout(timer);
      watcher.destroy();
    };
  }).pipe(take(1));
}
