import { ChangeDetectionStrategy, Component, inject, Injectable, signal } from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import { provideRouter, type Routes } from '@angular/router';
import Aura from '@primeuix/themes/aura';
import { filterMenu, provideAbilities, withLazyLinks, withUser } from 'ng-ability';
import { permissionAbility, permissionGuard } from 'ng-ability/permissions';
import type { MenuItem } from 'primeng/api';
import { providePrimeNG } from 'primeng/config';
import { PanelMenu } from 'primeng/panelmenu';

interface Account {
  readonly id: string;
  readonly names: readonly string[];
}

@Injectable({ providedIn: 'root' })
class Auth {
  readonly user = signal<Account | null>(null);
  readonly isLoading = signal(false);
}

const section = (path: string, pages: string[]): Routes[number] => ({
  path,
  loadChildren: async () =>
    pages.map((page) => ({ path: page, canActivate: [permissionGuard(page)], children: [] })),
});

const MENU: MenuItem[] = [
  {
    label: 'Sales',
    items: [
      { label: 'Orders', routerLink: '/sales/orders' },
      { label: 'Refunds', routerLink: ['/sales', 'refunds'] },
    ],
  },
  {
    label: 'Settings',
    items: [{ label: 'People', items: [{ label: 'Users', routerLink: '/settings/users' }] }],
  },
  { label: 'Help', url: '#help' },
];

@Component({
  selector: 'app-side-menu',
  imports: [PanelMenu],
  template: `<p-panelmenu [model]="menu()" />`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class SideMenu {
  protected readonly menu = filterMenu(() => MENU, {
    link: (item) => item.routerLink,
    children: 'items',
  });
}

/** Shows a PrimeNG panel menu over lazy routes, and gives a way to change the user. */
export async function startSideMenu(): Promise<object> {
  const app = await createApplication({
    providers: [
      provideRouter([
        { path: '', pathMatch: 'full', children: [] },
        section('sales', ['orders', 'refunds']),
        section('settings', ['users']),
      ]),
      providePrimeNG({ theme: { preset: Aura } }),
      provideAbilities(
        [permissionAbility({ names: (user: Account) => user.names })],
        withUser(() => inject(Auth)),
        withLazyLinks(),
      ),
    ],
  });
  app.bootstrap(SideMenu, document.querySelector('main'));
  const auth = app.injector.get(Auth);
  return {
    async set(names: string[], isLoading = false): Promise<void> {
      auth.user.set({ id: 'ann', names });
      auth.isLoading.set(isLoading);
      await app.whenStable();
    },
  };
}
