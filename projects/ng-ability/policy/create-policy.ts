import type { AbilityDecision } from './decision/ability-decision';
import { authorized } from './decision/ability-denied-error';
import type { CheckScope } from './decision/check-scope';
import { decideIn } from './decision/decide-in';
import { createIndex } from './decision/matcher-index';
import { runCheck } from './decision/run-check';
import { running } from './decision/running-check';
import type { Ability, AbilityClass, AbilitySubject } from './definition/ability';
import type { AbilityAction } from './definition/ability-actions';
import { matchersOf } from './definition/ability-for';
import { NgAbilityError } from './definition/ng-ability-error';

/** Abilities, ready to answer for any user. It keeps nothing of one, so requests can share it. */
export interface Policy {
  /** Abilities receive `null` in place of `undefined`. */
  for(user: unknown): UserPolicy;
}

/** The checks of one user. They take the arguments of `NgAbilityService`'s, and give its answers. */
export interface UserPolicy {
  can<const S extends AbilitySubject>(
    matcherOrThing: S,
    action: NoInfer<AbilityAction<S>>,
    thing?: unknown,
  ): boolean;
  explain<const S extends AbilitySubject>(
    matcherOrThing: S,
    action: NoInfer<AbilityAction<S>>,
    thing?: unknown,
  ): AbilityDecision;
  /** Returns if the check allows, and throws an `AbilityDeniedError` if it does not. */
  authorize<const S extends AbilitySubject>(
    matcherOrThing: S,
    action: NoInfer<AbilityAction<S>>,
    thing?: unknown,
  ): void;
}

/** Options for {@link createPolicy}. */
export interface PolicyOptions {
  /** Hears of each check that failed, which denies. Defaults to `console.error`. */
  readonly onError?: (error: unknown) => void;
}

/** Runs abilities without Angular. Pass a class, or an instance if it needs arguments. */
export function createPolicy(
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- It takes the app's own types.
  abilities: readonly (AbilityClass | Ability<any, any>)[],
  { onError = (error) => console.error(error) }: PolicyOptions = {},
): Policy {
  if (!Array.isArray(abilities)) {
    throw new NgAbilityError(
      'invalid-option',
      'createPolicy() takes an array of ability classes or instances.',
    );
  }
  const index = createIndex(abilities.map(instanceOf), undefined);

  return {
    for(user) {
      if (typeof (user as Partial<PromiseLike<unknown>> | null)?.then === 'function') {
        // A promise is truthy, so abilities would take it for someone who is signed in.
        throw new NgAbilityError(
          'invalid-option',
          'policy.for() got a promise. Await the user first.',
        );
      }
      const context = { abilityContext: () => user };
      const scope: CheckScope = {
        context: () => context,
        index: () => index,
        consumer: () => undefined,
        verify: () => undefined,
        check(subject, action, thing, withReason) {
          const decision = runCheck(scope, subject, action, thing, withReason);
          // A cycle fails every check in it. The outermost one reports it.
          if (decision.outcome === 'failed' && !running.cycle) {
            onError(explainInject(decision.error, decision.ability));
          }
          return decision;
        },
      };
      return {
        can: (subject, action, thing) => decideIn(scope, subject, action, thing, false).allowed,
        explain: (subject, action, thing) => decideIn(scope, subject, action, thing, true),
        authorize: (subject, action, thing) =>
          authorized(decideIn(scope, subject, action, thing, true)),
      };
    },
  };
}

function instanceOf(ability: AbilityClass | Ability<unknown>): Ability<unknown> {
  if (typeof ability !== 'function') {
    matchersOf(ability?.constructor);
    return ability;
  }
  matchersOf(ability);
  try {
    return new ability();
  } catch (error) {
    throw explainInject(error, ability);
  }
}

function explainInject(error: unknown, ability: AbilityClass | undefined): unknown {
  if (!(error instanceof Error && error.message.includes('NG0203'))) {
    return error;
  }
  const explained = new NgAbilityError(
    'needs-angular',
    `${ability?.name} calls Angular's inject(), which createPolicy() cannot serve. Take what it ` +
      'needs as an argument of its constructor, and pass an instance.',
  );
  return Object.assign(explained, { cause: error });
}
