import { ChangeDetectionStrategy, Component } from '@angular/core';
import { RouterLink } from '@angular/router';
import { CanActDirective } from 'ng-ability';
import { Article } from '../articles/article';

@Component({
  selector: 'app-stress-page',
  imports: [CanActDirective, RouterLink],
  template: `
    <h1>5,000 guarded rows</h1>
    <p class="muted">
      Eli wrote every other one. Switch the user, with the inspector open or closed.
      <a routerLink="/archive">The archive</a> is shorter.
    </p>
    <ul class="card list">
      @for (article of articles; track article.id) {
        <li class="row spread">
          {{ article.title }} <span *canAct="'edit'; on: article" class="tag">May edit</span>
        </li>
      }
    </ul>
  `,
  host: { class: 'stack' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class StressPage {
  protected readonly articles = Array.from(
    { length: 5000 },
    (_, index) =>
      new Article(1001 + index, 'Acme', index % 2 ? 'ada' : 'eli', true, `Article ${1001 + index}`),
  );
}
