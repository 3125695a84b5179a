// First, because Angular's packages and ours are compiled as they load.
import '@angular/compiler';
import { ChangeDetectionStrategy, Component, Injectable, resource, signal } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { type AbilityContext, CanActDirective, provideAbilities } from 'ng-ability';
import {
  type Customer,
  type Order,
  OrderAbility,
} from '../../../docs/examples/extracted/order.ability';

@Injectable({ providedIn: 'root' })
class Session implements AbilityContext<Customer> {
  readonly abilityContext = signal<Customer>({ id: 'ann' });
}

@Component({
  selector: 'app-orders',
  imports: [CanActDirective],
  template: `
    <ul>
      @for (order of orders.value(); track order.id) {
        <li>
          <button
            *canAct="'cancel'; on: 'Order'; with: order; else denied"
            type="button"
            (click)="cancel(order)"
          >
            Cancel {{ order.id }}
          </button>
        </li>
      }
    </ul>
    <ng-template #denied let-decision>{{ decision.reason }}</ng-template>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Orders {
  protected readonly orders = resource({
    loader: async (): Promise<Order[]> => (await fetch('/orders')).json(),
  });

  protected async cancel(order: Order): Promise<void> {
    await fetch(`/orders/${order.id}`, { method: 'DELETE' });
    this.orders.reload();
  }
}

bootstrapApplication(Orders, { providers: [provideAbilities(Session, [OrderAbility])] }).catch(
  console.error,
);
