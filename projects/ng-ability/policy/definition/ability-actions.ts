/**
 * The actions that each key takes. Augment it, and any other action is a compile error:
 *
 * ```ts
 * declare module 'ng-ability/policy' {
 *   interface AbilityActions { Article: 'view' | 'edit' }
 * }
 * ```
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- Apps fill it in.
export interface AbilityActions {}

/** Ties a class or an object type to a key of {@link AbilityActions}. Only the compiler reads it. */
export interface AbilityActionsOf<K extends keyof AbilityActions> {
  readonly __abilityKey?: K;
}

type KeyOfThing<T> = '__abilityKey' extends keyof T
  ? NonNullable<T['__abilityKey']>
  : '__typename' extends keyof T
    ? NonNullable<T['__typename']>
    : string;

type KeyOf<S> = S extends string
  ? S
  : S extends abstract new (...args: never[]) => infer Instance
    ? KeyOfThing<Instance>
    : KeyOfThing<S>;

// An object type with a property for each action. `string extends K` also holds for `any`.
type ActionsAsKeys<Actions, K> = K extends unknown
  ? Record<
      string extends K ? string : K extends keyof Actions ? Actions[K] & string : string,
      unknown
    >
  : never;

// Through `keyof`, a union takes only the actions that its members share, and a type parameter
// takes those of its constraint. A bare conditional type would take none for a type parameter.
export type ActionNameIn<Actions, S> = keyof ActionsAsKeys<Actions, KeyOf<NonNullable<S>>> & string;

export type ActionIn<Actions, S> =
  | ActionNameIn<Actions, S>
  | { readonly any: readonly ActionNameIn<Actions, S>[]; readonly all?: never }
  | { readonly all: readonly ActionNameIn<Actions, S>[]; readonly any?: never };

/** The name of one action on the subject `S`: a declared one, or any string if none are declared. */
export type AbilityActionName<S = string> = ActionNameIn<AbilityActions, S>;

/** One action, or a list of which `any` or `all` must be allowed. An empty list denies. */
export type AbilityAction<S = string> = ActionIn<AbilityActions, S>;
