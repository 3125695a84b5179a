import express, { type Express } from 'express';
import type { Order } from '../../../docs/examples/extracted/order.ability';
import { ordersRouter } from '../../../docs/examples/extracted/orders-router';

const ORDERS: readonly Order[] = [
  { id: 'open', customerId: 'ann', isShipped: false },
  { id: 'shipped', customerId: 'ann', isShipped: true },
  { id: 'theirs', customerId: 'bob', isShipped: false },
];

/** Opening the page signs Ann in. */
export function createShop(scripts: string): Express {
  const orders = new Map(ORDERS.map((order) => [order.id, order]));
  return express()
    .use((request, response, next) => {
      response.locals['user'] = request.headers.cookie === 'user=ann' ? { id: 'ann' } : undefined;
      next();
    })
    .get('/', (_request, response) => {
      response
        .cookie('user', 'ann')
        .send(
          '<!doctype html><app-orders></app-orders><script type="module" src="browser.mjs"></script>',
        );
    })
    .get('/orders', (_request, response) => {
      response.json([...orders.values()]);
    })
    .use(express.static(scripts), ordersRouter(orders));
}
