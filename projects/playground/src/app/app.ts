import { Dialog } from '@angular/cdk/dialog';
import { ChangeDetectionStrategy, Component, effect, inject, untracked } from '@angular/core';
import { RouterLink, RouterLinkActive, RouterOutlet } from '@angular/router';
import { CanOpenDirective } from 'ng-ability';
import { Session } from './auth/session';
import { USERS } from './auth/users';
import { SiteStatus } from './site-status';

@Component({
  selector: 'app-root',
  imports: [CanOpenDirective, RouterLink, RouterLinkActive, RouterOutlet],
  templateUrl: './app.html',
  styleUrl: './app.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class App {
  protected readonly session = inject(Session);
  protected readonly status = inject(SiteStatus);
  protected readonly users = USERS;

  constructor() {
    // `onEvict` closes the dialogs of guarded pages. One on an open page is its user's too.
    const dialog = inject(Dialog);
    effect(() => {
      this.session.user();
      untracked(() => dialog.closeAll());
    });
  }
}
