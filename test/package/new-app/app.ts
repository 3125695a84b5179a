import { Component, inject } from '@angular/core';
import { RouterLink, RouterOutlet } from '@angular/router';
import { CanActDirective } from 'ng-ability';
import { EnableIfCanDirective } from 'ng-ability/controls';
import { CurrentUser } from './abilities/current-user';

@Component({
  selector: 'app-root',
  imports: [CanActDirective, EnableIfCanDirective, RouterLink, RouterOutlet],
  template: `
    <main>
      <button (click)="user.set({ id: 'ann' })">Sign in</button>
      <button enableIfCan="create" enableIfCanOn="Article">New</button>
      <p *canAct="'create'; on: 'Article'; else denied">
        <a routerLink="articles/ann">Mine</a> <a routerLink="articles/bob">Theirs</a>
      </p>
      <ng-template #denied let-decision>{{ decision.reason }}</ng-template>
      <router-outlet />
    </main>
  `,
})
export class App {
  protected readonly user = inject(CurrentUser).abilityContext;
}
