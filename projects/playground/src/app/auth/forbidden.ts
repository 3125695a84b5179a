import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { Router, RouterLink } from '@angular/router';

@Component({
  selector: 'app-forbidden',
  imports: [RouterLink],
  template: `
    <section class="card stack notice">
      <h1>403: not allowed</h1>
      <p>{{ reason() ?? 'You may not open that page' }}.</p>
      <a routerLink="/articles">Back to the articles</a>
    </section>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Forbidden {
  readonly #router = inject(Router);
  protected readonly reason = computed<string | undefined>(
    () => this.#router.lastSuccessfulNavigation()?.extras.state?.['reason'],
  );
}
