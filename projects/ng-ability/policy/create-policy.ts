import type { AbilityDecision } from './decision/ability-decision';
import { AbilityDeniedError } from './decision/ability-denied-error';
import type { CheckScope } from './decision/check-scope';
import { decideIn } from './decision/decide-in';
import { type DecisionRecord, callAndReport } from './decision/decision-record';
import { createIndex } from './decision/matcher-index';
import { runCheck } from './decision/run-check';
import { currentCheck } from './decision/running-check';
import type { Ability, AbilityClass, AbilitySubject } from './definition/ability';
import type { AbilityAction } from './definition/ability-actions';
import { GlobalAbility, matchersOf } from './definition/ability-for';
import { NgAbilityError } from './definition/ng-ability-error';

/** Abilities, ready to answer for any user. It keeps nothing of one, so requests can share it. */
export interface Policy {
  /** Abilities receive `null` in place of `undefined` and `false`. */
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
  /** Hears of each call of `can()`, `explain()` and `authorize()`. What it throws goes to `onError`. */
  readonly onDecision?: (record: DecisionRecord) => unknown;
}

/**
 * Runs abilities without Angular. Pass a class, or an instance if it needs arguments.
 *
 * ```ts
 * const policy = createPolicy([ArticleAbility]);
 * policy.for(request.user).authorize(article, 'edit');
 * ```
 */
export function createPolicy(
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- It takes the app's own types.
  abilities: readonly ((new () => Ability<any, any>) | Ability<any, any>)[],
  { onError = (error) => console.error(error), onDecision }: PolicyOptions = {},
): Policy {
  if (!Array.isArray(abilities)) {
    throw new NgAbilityError(
      'invalid-option',
      'createPolicy() takes an array of ability classes or instances.',
    );
  }
  const instances = abilities.map(instanceOf);
  const index = createIndex(instances, undefined);
  warnOfShadowed(instances);

  return {
    for(given) {
      // Passport gives false for nobody.
      const user = given === false ? null : (given ?? null);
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
        check(subject, action, thing) {
          const decision = runCheck(scope, subject, action, thing);
          // A cycle fails every check in it. The outermost one reports it.
          if (decision.outcome === 'failed' && !currentCheck()?.cycle) {
            onError(explainInject(decision.error, decision.ability));
          }
          return decision;
        },
      };
      const decide = (subject: unknown, action: unknown, thing: unknown): AbilityDecision => {
        const decision = decideIn(scope, subject, action, thing);
        if (onDecision && !currentCheck()) {
          const record = { subject, action, thing, user, decision, source: 'code' } as const;
          callAndReport(() => onDecision(record), onError).catch(console.error);
        }
        return decision;
      };
      return {
        can: (subject, action, thing) => decide(subject, action, thing).allowed,
        explain: decide,
        authorize(subject, action, thing) {
          const decision = decide(subject, action, thing);
          if (!decision.allowed) {
            throw new AbilityDeniedError(decision);
          }
        },
      };
    },
  };
}

/** A policy is one flat list, so a route's stricter ability does not take over as it does in the app. */
function warnOfShadowed(abilities: readonly Ability<unknown>[]): void {
  const owners = new Map<unknown, Ability<unknown>>();
  for (const ability of abilities) {
    for (const matcher of matchersOf(ability.constructor)) {
      const owner = owners.get(matcher) ?? ability;
      owners.set(matcher, owner);
      if (owner !== ability && matcher !== GlobalAbility) {
        console.warn(
          `[ng-ability] ${ability.constructor.name} is never asked about ` +
            `${typeof matcher === 'string' ? `'${matcher}'` : matcher.name}, because ${owner.constructor.name} ` +
            'comes first. Leave one out, or create a policy for each.',
        );
      }
    }
  }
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
