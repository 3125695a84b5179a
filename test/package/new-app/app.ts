import { Component, inject } from '@angular/core';
import { RouterLink, RouterOutlet } from '@angular/router';
import { CanActDirective, CanOpenDirective } from 'ng-ability';
import { EnableIfCanDirective } from 'ng-ability/controls';
import { HasPermissionDirective } from 'ng-ability/permissions';
import { ANN, CurrentUser } from './abilities/current-user';

@Component({
  selector: 'app-root',
  imports: [
    CanActDirective,
    CanOpenDirective,
    EnableIfCanDirective,
    HasPermissionDirective,
    RouterLink,
    RouterOutlet,
  ],
  template: `
    <main>
      <button (click)="user.next(ann)">Sign in</button>
      <button enableIfCan="create" enableIfCanOn="Article">New</button>
      <p *canAct="'create'; on: 'Article'; else denied">
        <a routerLink="articles/ann">Mine</a> <a routerLink="articles/bob">Theirs</a>
      </p>
      <ng-template #denied let-decision>{{ decision.reason }}</ng-template>
      <p *hasPermission="'help.read'">May read the help</p>
      <nav>
        <a routerLink="/">Home</a>
        <a routerLink="drafts/ann">Ann's draft</a>
        <a routerLink="drafts/bob">Bob's draft</a>
        <a *canOpen="'/reports' as url" [routerLink]="url">Reports</a>
        <a *canOpen="'/admin/help' as url" [routerLink]="url">Help</a>
        <a *canOpen="'/admin/invoices' as url" [routerLink]="url">Invoices</a>
      </nav>
      <router-outlet />
    </main>
  `,
})
export class App {
  protected readonly ann = ANN;
  protected readonly user = inject(CurrentUser).user;
}
