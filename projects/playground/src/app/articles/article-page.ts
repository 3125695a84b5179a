import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import { CanOpenDirective } from 'ng-ability';
import { CommentList } from '../comments/comment-list';
import type { Article } from './article';

@Component({
  selector: 'app-article-page',
  imports: [CanOpenDirective, CommentList, RouterLink],
  template: `
    <article class="card stack">
      <div class="row spread">
        <h1>{{ article().title }}</h1>
        <a *canOpen="'edit' as url; with: article()" class="button" [routerLink]="url">Edit</a>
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
