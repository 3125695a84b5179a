import type { MenuItem } from './policy';

export const open = (name: string, children?: MenuItem[]): MenuItem => ({
  name,
  route: `/${name.toLowerCase()}`,
  children,
});

export const closed = (name: string): MenuItem => ({ name, route: `/owner/${name.toLowerCase()}` });

export const MENU: readonly MenuItem[] = [
  open('Dashboard'),
  closed('Payroll'),
  open('Sales', [open('Orders'), closed('Refunds'), closed('Discounts'), closed('Margins')]),
  ...Array.from({ length: 40 }, (_, index) => open(`Report ${index + 1}`)),
  closed('Audit'),
  open('Help'),
];
