import { Component, inject, signal } from '@angular/core';
import { RouterLink, RouterOutlet } from '@angular/router';
import { OidcSecurityService } from 'angular-auth-oidc-client';
import { HasPermissionDirective } from 'ng-ability/permissions';
import { isVariant } from './variant';

@Component({
  selector: 'app-root',
  imports: [HasPermissionDirective, RouterLink, RouterOutlet],
  template: `
    <p *hasPermission="{ signedIn: true }">Signed in</p>
    <p *hasPermission="{ signedIn: false }">Guest</p>
    <a routerLink="/invoices/8">Next invoice</a>
    <button (click)="refresh()">Refresh the token</button>
    <button (click)="oidc.logoff().subscribe()">Sign out everywhere</button>
    <button (click)="oidc.logoffLocal()">Sign out here</button>
    <output>{{ refreshed() }}</output>
    <router-outlet />
  `,
})
export class App {
  protected readonly oidc = inject(OidcSecurityService);
  protected readonly refreshed = signal('');

  constructor() {
    if (isVariant('late check')) {
      this.oidc.checkAuth().subscribe();
    }
  }

  protected refresh(): void {
    this.oidc.forceRefreshSession().subscribe({
      next: () => this.refreshed.set('Refreshed'),
      error: () => this.refreshed.set('Refused'),
    });
  }
}
