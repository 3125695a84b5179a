import { Dialog } from '@angular/cdk/dialog';
import { TitleCasePipe } from '@angular/common';
import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { RouterLink } from '@angular/router';
import { CanActDirective, NgAbilityService } from 'ng-ability';
import { EnableIfCanDirective } from 'ng-ability/controls';
import type { Article } from './article';
import { ArticleStore } from './article-store';
import { DeleteDialog } from './delete-dialog';

@Component({
  selector: 'app-article-list',
  imports: [CanActDirective, EnableIfCanDirective, RouterLink, TitleCasePipe],
  templateUrl: './article-list.html',
  styles: `
    h2 a {
      color: inherit;
      text-decoration: none;
    }
    h2 a:hover {
      text-decoration: underline;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ArticleList {
  readonly #abilities = inject(NgAbilityService);
  readonly #dialog = inject(Dialog);

  protected readonly store = inject(ArticleStore);
  protected readonly articles = computed(() =>
    this.store.articles().filter((article) => this.#abilities.can(article, 'view')),
  );

  protected confirmDelete(article: Article): void {
    this.#dialog.open(DeleteDialog, { data: article, ariaLabel: 'Delete the article' });
  }
}
