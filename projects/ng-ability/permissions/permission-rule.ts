import type { AbilityActionName } from 'ng-ability';

/** A name that `AbilityActions` declares under `permission`, or any string if it declares none. */
export type PermissionName = AbilityActionName<'permission'>;

/** A name, a list of which one is enough, or parts that must all be met. `{}` is no condition. */
export type PermissionRule =
  | PermissionName
  | readonly PermissionName[]
  | {
      /** One of these. */
      readonly any?: PermissionName | readonly PermissionName[];
      /** Each of these. */
      readonly all?: PermissionName | readonly PermissionName[];
      /** None of these. A wildcard or the superuser does not count as having one. */
      readonly none?: PermissionName | readonly PermissionName[];
      readonly signedIn?: boolean;
    };
