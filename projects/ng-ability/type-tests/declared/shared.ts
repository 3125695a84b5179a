import { delegate as appDelegate, type NgAbilityService } from 'ng-ability';
import { type AbilityActionsOf, createPolicy, delegate } from 'ng-ability/policy';

declare module 'ng-ability/policy' {
  interface AbilityActions {
    Invoice: 'view' | 'pay';
  }
}

declare const service: NgAbilityService;
declare const invoice: AbilityActionsOf<'Invoice'> & { total: number };
const server = createPolicy([]).for(null);

server.can('Invoice', 'pay');
// @ts-expect-error -- Not declared.
server.can('Invoice', 'edit');
server.authorize(invoice, { any: ['view', 'pay'] });
// @ts-expect-error -- Not declared.
server.authorize(invoice, { any: ['view', 'edit'] });
// @ts-expect-error -- Not declared.
delegate('Invoice', 'edit');

service.can(invoice, 'pay');
// @ts-expect-error -- Not declared.
service.can(invoice, 'edit');
// @ts-expect-error -- Not declared.
void service.whenDecided('Invoice', 'edit');
appDelegate('Invoice', 'pay');
// @ts-expect-error -- Not declared.
appDelegate('Invoice', 'edit');
// @ts-expect-error -- Not declared.
appDelegate('Article', 'pay');

class Limited {
  constructor(readonly most: number) {}
  can(): boolean {
    return this.most > 0;
  }
}
createPolicy([new Limited(1)]);
// @ts-expect-error -- Its constructor needs an argument.
createPolicy([Limited]);
