// The one policy that every variant runs: a row's author may edit it.
import { Injectable, signal } from '@angular/core';
import { type Ability, type AbilityContext, AbilityFor } from 'ng-ability';
import { permissionAbility } from 'ng-ability/permissions';

export interface User {
  readonly id: number;
  readonly names?: readonly string[];
}

export class Row {
  /** For ngx-permissions, which knows names and not conditions. */
  readonly permission: string;

  constructor(
    readonly id: number,
    readonly authorId: number,
  ) {
    this.permission = `author:${authorId}`;
  }
}

/** Users 0 and 1 wrote every other row. */
export function createRows(count: number): Row[] {
  return Array.from({ length: count }, (_, id) => new Row(id, id % 2));
}

@Injectable({ providedIn: 'root' })
export class Session implements AbilityContext<User> {
  readonly abilityContext = signal<User>({ id: 0 });
}

@AbilityFor(Row, 'Row')
export class RowAbility implements Ability<User, Row> {
  /** As in CASL, a check without a row asks whether some row may be edited. */
  can(user: User | null, action: string, row?: Row): boolean {
    return action === 'edit' && user !== null && (!row || row.authorId === user.id);
  }
}

export const NamesAbility = permissionAbility({ names: (user: User) => user.names });
