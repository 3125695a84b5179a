import {
  type AbilityActions as SharedActions,
  type AbilitySubject,
  delegate as sharedDelegate,
  type ɵActionIn,
  type ɵActionNameIn,
} from 'ng-ability/policy';

// An interface of its own: TypeScript loses keys if one interface is augmented under two names.
/**
 * The actions that each key takes. Augment it, and any other action is a compile error:
 *
 * ```ts
 * declare module 'ng-ability' {
 *   interface AbilityActions { Article: 'view' | 'edit' }
 * }
 * ```
 *
 * Actions that are declared on `'ng-ability/policy'` count here too.
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- Apps fill it in.
export interface AbilityActions extends SharedActions {}

/** Ties a class or an object type to a key of {@link AbilityActions}. Only the compiler reads it. */
export interface AbilityActionsOf<K extends keyof AbilityActions> {
  readonly __abilityKey?: K;
}

/** The name of one action on the subject `S`: a declared one, or any string if none are declared. */
export type AbilityActionName<S = string> = ɵActionNameIn<AbilityActions, S>;

/** One action, or a list of which `any` or `all` must be allowed. An empty list denies. */
export type AbilityAction<S = string> = ɵActionIn<AbilityActions, S>;

/**
 * Asks another ability from inside one, for the same user in the same scope. Its reason becomes
 * the running check's. If it is pending or fails, so does that check.
 *
 * ```ts
 * // In the ability for comments:
 * return delegate('Article', 'edit', comment.article);
 * ```
 */
export const delegate = sharedDelegate as <const S extends AbilitySubject>(
  matcherOrThing: S,
  action: NoInfer<AbilityAction<S>>,
  thing?: unknown,
) => boolean;
