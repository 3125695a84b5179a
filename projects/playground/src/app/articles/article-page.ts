import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import { CanActDirective } from 'ng-ability';
import { CommentList } from '../comments/comment-list';
import type { Article } from './article';

@Component({
  selector: 'app-article-page',
  imports: [CanActDirective, CommentList, RouterLink],
  template: `
    <article class="card stack">
      <div class="row spread">
        <h1>{{ article().title }}</h1>
        <a *canAct="'edit'; on: article()" class="button" routerLink="edit">Edit</a>
      </div>
      <p>{{ article().body }}</p>
    </article>
    <app-comment-list [article]="article()" />
  `,
  host: { class: 'stack' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ArticlePage {
  readonly article = input.required<Article>();
}
