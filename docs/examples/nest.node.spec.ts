import { Controller, Delete, Module, Param } from '@nestjs/common';
import { APP_FILTER, NestFactory } from '@nestjs/core';
import { DenialFilter } from './extracted/denial.filter';
import { policy } from './extracted/shop-policy';

@Controller('orders')
class Orders {
  @Delete(':customerId')
  async cancel(@Param('customerId') customerId) {
    policy.for({ id: 'ann' }).authorize('Order', 'cancel', { customerId, isShipped: false });
    return { isCancelled: true };
  }
}

it.each([
  ['useGlobalFilters()', [], (app) => app.useGlobalFilters(new DenialFilter(app.getHttpAdapter()))],
  ['APP_FILTER', [{ provide: APP_FILTER, useClass: DenialFilter }], () => undefined],
])('answers a denial with 403 and its reason, by %s', async (_name, providers, register) => {
  @Module({ controllers: [Orders], providers })
  class Shop {}
  const app = await NestFactory.create(Shop, { logger: false, forceCloseConnections: true });
  register(app);
  await app.listen(0, '127.0.0.1');
  const cancel = async (customer) => {
    const response = await fetch(`${await app.getUrl()}/orders/${customer}`, { method: 'DELETE' });
    return [response.status, await response.json()];
  };
  try {
    expect([await cancel('ann'), await cancel('bob')]).toEqual([
      [200, { isCancelled: true }],
      [403, { statusCode: 403, error: 'Forbidden', message: 'This is not your order' }],
    ]);
  } finally {
    await app.close();
  }
});
