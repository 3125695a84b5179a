import { ChangeDetectionStrategy, Component, Directive, signal } from '@angular/core';
import { CanActDirective, CanPipe } from 'ng-ability';
import type { Order } from './orders';

@Directive()
export class List {
  orders: readonly Order[] = [];
  readonly isShown = signal(false);
  /** Changing it refreshes the view, and has no bearing on permissions. */
  readonly unrelated = signal(0);
}

@Component({
  selector: 'app-piped-rows',
  imports: [CanPipe],
  template: `<h1>{{ unrelated() }}</h1>
    @for (order of isShown() ? orders : []; track order.id) {
      <p>
        {{ order.id }}
        @if (order | can: 'edit') {
          <b>Edit</b>
        }
      </p>
    }`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PipedRows extends List {}

/** All that is hidden is in one place. */
@Component({
  selector: 'app-hidden-rows',
  imports: [CanActDirective],
  template: `<h1>{{ unrelated() }}</h1>
    @for (order of isShown() ? orders : []; track order.id) {
      <p *canAct="'refund'; on: order">{{ order.id }}</p>
    }`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class HiddenRows extends List {}

/** Each row is a place of its own. */
@Component({
  selector: 'app-hidden-cells',
  imports: [CanActDirective],
  template: `<h1>{{ unrelated() }}</h1>
    @for (order of isShown() ? orders : []; track order.id) {
      <p>{{ order.id }} <b *canAct="'refund'; on: order">Refund</b></p>
    }`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class HiddenCells extends List {}
