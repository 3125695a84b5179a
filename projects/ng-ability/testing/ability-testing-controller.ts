import { inject } from '@angular/core';
import type { AbilityActionName } from 'ng-ability';
import {
  type AbilityStub,
  type AbilityTestingMode,
  type RecordedCheck,
  type Stub,
  TestingState,
} from './testing-state';

/**
 * Steers the answers in a test. Get it with `TestBed.inject()`. Directives, pipes and `computed`
 * follow each change at the next change detection.
 */
export class AbilityTestingController {
  readonly #state = inject(TestingState);

  /** The checks made so far, oldest first. */
  get checks(): readonly RecordedCheck[] {
    return [...this.#state.checks];
  }

  /** Allows every check, and drops the stubs. */
  allowAll(): void {
    this.#reset('allow');
  }

  /** Denies every check, and drops the stubs. */
  denyAll(): void {
    this.#reset('deny');
  }

  /** Lets the registered abilities answer, and drops the stubs. */
  useRealAbilities(): void {
    this.#reset('real');
  }

  /**
   * Allows one action, or every action, on a key, a thing, or a class and its instances.
   * The latest stub that covers a check wins.
   */
  allow<S extends string | object>(
    subject: S,
    action?: NoInfer<AbilityActionName<S>>,
    stub?: Pick<AbilityStub, 'thing'>,
  ): void {
    this.#add({ ...stub, subject, action, outcome: 'allowed' });
  }

  /** The opposite of {@link AbilityTestingController.allow}. */
  deny<S extends string | object>(
    subject: S,
    action?: NoInfer<AbilityActionName<S>>,
    stub?: AbilityStub,
  ): void {
    this.#add({ ...stub, subject, action, outcome: 'denied' });
  }

  /** Leaves checks `pending`, as an ability that waits for a server does, until a later stub covers them. */
  pending<S extends string | object>(
    subject: S,
    action?: NoInfer<AbilityActionName<S>>,
    stub?: Pick<AbilityStub, 'thing'>,
  ): void {
    this.#add({ ...stub, subject, action, outcome: 'pending' });
  }

  /** Sets the user that the real abilities receive. */
  setUser(user: unknown): void {
    this.#state.user.set(user);
  }

  /** While it is not ready, every check is `pending`, whatever is stubbed. */
  setReady(ready: boolean): void {
    this.#state.ready.set(ready);
  }

  /** Empties {@link AbilityTestingController.checks}. */
  clearChecks(): void {
    this.#state.checks = [];
  }

  #add(stub: Stub): void {
    this.#state.stubs.update((stubs) => [stub, ...stubs]);
  }

  #reset(mode: AbilityTestingMode): void {
    this.#state.stubs.set([]);
    this.#state.mode.set(mode);
  }
}
