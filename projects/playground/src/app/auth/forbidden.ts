import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { RouterLink } from '@angular/router';
import { LastRefusal } from './last-refusal';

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
  protected readonly reason = inject(LastRefusal).reason;
}
