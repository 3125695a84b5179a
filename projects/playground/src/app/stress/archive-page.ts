import { ChangeDetectionStrategy, Component } from '@angular/core';
import { RouterLink } from '@angular/router';
import { CanActDirective } from 'ng-ability';
import { EnableIfCanDirective } from 'ng-ability/controls';
import { Article } from '../articles/article';

@Component({
  selector: 'app-archive-page',
  imports: [CanActDirective, EnableIfCanDirective, RouterLink],
  template: `
    <h1>The archive</h1>
    <p class="muted">The inspector folds these 200. Eli may not open the second.</p>
    <ul class="card list">
      @for (article of articles; track article.id) {
        <li class="row spread">
          <a [routerLink]="['/articles', article.id, 'edit']">{{ article.title }}</a>
          <span class="row">
            <span *canAct="'edit'; on: article" class="tag">May edit</span>
            <button type="button" enableIfCan="delete" [enableIfCanOn]="article">Delete</button>
          </span>
        </li>
      }
    </ul>
  `,
  host: { class: 'stack' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class ArchivePage {
  protected readonly articles = Array.from(
    { length: 200 },
    (_, index) =>
      new Article(index + 1, 'Acme', index % 2 ? 'ada' : 'eli', true, `Article ${index + 1}`),
  );
}
