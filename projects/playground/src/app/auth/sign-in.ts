import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { Router } from '@angular/router';
import { Session } from './session';
import { USERS } from './users';

@Component({
  selector: 'app-sign-in',
  template: `
    <section class="card stack notice">
      <h1>Sign in</h1>
      <p>That page needs an account. Choose one, and you are taken back to it.</p>
      @for (user of users; track user.id) {
        <button type="button" (click)="signIn(user.id)">
          Sign in as {{ user.name }} ({{ user.label }})
        </button>
      }
    </section>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SignIn {
  readonly returnUrl = input<string>();

  protected readonly users = USERS;
  readonly #session = inject(Session);
  readonly #router = inject(Router);

  protected signIn(id: string): void {
    this.#session.signIn(id);
    // The router stays inside the app whatever the URL says, and its guards wait for the profile.
    void this.#router.navigateByUrl(this.returnUrl() ?? '/');
  }
}
