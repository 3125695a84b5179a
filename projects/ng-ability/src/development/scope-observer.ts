import { inject, type ProviderToken } from '@angular/core';
import {
  type AbilityDecision,
  ɵcurrentCheck as currentCheck,
  ɵisInsideComputed as isInsideComputed,
  ɵrunCheck as runCheck,
  type ɵUserContext as UserContext,
} from 'ng-ability/policy';
import { ABILITY_HOOKS, type AbilityHook, type ObservedCheck } from './ability-hook';
import { DevelopmentWarnings } from './development-warnings';
import { watchForDialogs } from './dialog-warning';
import type { ObservedScope } from './observed-scope';
import { hasSameContext } from './same-context';
import { SecondCopyWarning } from './second-copy-warning';

/** What the warnings read of a check. */
interface Check extends Pick<ObservedCheck, 'subject' | 'action' | 'source'> {
  /** What was passed as the action, when that was not a name. */
  readonly list: unknown;
}

/**
 * What a development build adds to a scope: warnings, and the hooks through which the inspector and
 * the testing controller attach. The scope calls it, and production builds drop it.
 */
export class ScopeObserver {
  readonly #hooks: readonly AbilityHook[] = [
    ...new Set(inject(ABILITY_HOOKS, { optional: true })),
  ].filter((hook) => !!hook);
  readonly #warnings = inject(DevelopmentWarnings);
  readonly #warnIfInDialog: ReturnType<typeof watchForDialogs>;

  /** The context that the hooks put in place of the app's, if there are any. */
  readonly standIn: UserContext | undefined;

  /** @param token - Gives the scope of any other injector. */
  constructor(
    private readonly scope: ObservedScope,
    token: ProviderToken<ObservedScope>,
  ) {
    inject(SecondCopyWarning);
    this.#warnIfInDialog = watchForDialogs(scope, token);
    for (const hook of this.#hooks) {
      const inner = this.standIn;
      this.standIn = hook.context(() => inner ?? scope.appContext(), scope);
    }
  }

  /** Whether the inspector is making checks of its own, which must leave no trace in the app. */
  isMuted(): boolean {
    return this.#hooks.some((hook) => hook.isMuted?.());
  }

  /** Runs a check through the hooks to the evaluator. It gives nothing if there are no hooks. */
  runHooks(
    subject: unknown,
    action: string | undefined,
    thing: unknown,
    source: ObservedCheck['source'],
  ): AbilityDecision | undefined {
    const { scope } = this;
    if (!this.#hooks.length) {
      return undefined;
    }
    const trace = { asked: [], attempts: [] };
    const observed: ObservedCheck = { scope, subject, action, thing, source, trace };
    const runFrom = (position: number): AbilityDecision =>
      position < this.#hooks.length
        ? this.#hooks[position].check(observed, () => runFrom(position + 1))
        : runCheck(scope, subject, action, thing, trace);
    return runFrom(0);
  }

  /** Warns of a check's likely mistakes. */
  checked({ subject, action, list, source }: Check, { outcome }: AbilityDecision): void {
    if (outcome === 'unmatched') {
      this.#warnings.unmatched(subject, this.scope.index());
    } else if (outcome !== 'failed' && !action && subject !== null && subject !== undefined) {
      this.#warnings.invalidAction(subject, list === undefined ? action : list);
    }
    if (outcome === 'pending' && isInsideComputed()) {
      this.#warnings.cachedPending(currentCheck()!.answering!.no.ability);
    }
    if (source && source.kind !== 'guard') {
      this.#warnIfInDialog(source);
    }
  }

  /** Whether what the answering ability has cached for an ancestor scope is about this scope's user. If so, it warns. */
  mayReuse(ancestor: ObservedScope): boolean {
    const isSame = hasSameContext(this.scope, ancestor);
    if (isSame) {
      this.#warnings.cachedCheck(currentCheck()!.answering!.no.ability);
    }
    return isSame;
  }
}
