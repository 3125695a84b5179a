import { Injectable, signal } from '@angular/core';
import { type Ability, type AbilityContext, AbilityFor } from 'ng-ability';

interface User {
  readonly id: number;
}

export class Order {
  readonly ownerId: number;
  readonly lines: readonly object[];

  constructor(readonly id: number) {
    this.ownerId = id % 2;
    this.lines = Array.from({ length: 10 }, (_, line) => ({
      sku: `SKU-${id}-${line}`,
      quantity: line + 1,
      price: 9.5,
    }));
  }
}

export function createOrders(firstId: number, count: number): Order[] {
  return Array.from({ length: count }, (_, index) => new Order(firstId + index));
}

@Injectable({ providedIn: 'root' })
export class Session implements AbilityContext<User> {
  readonly abilityContext = signal<User>({ id: 0 });
}

/** The user may edit every other order, and refund none. */
@AbilityFor(Order)
export class OrderAbility implements Ability<User, Order> {
  can(user: User | null, action: string, order?: Order): boolean {
    return action === 'edit' && order?.ownerId === user?.id;
  }
}
