import { DIALOG_DATA, DialogRef } from '@angular/cdk/dialog';
import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { EnableIfCanDirective } from 'ng-ability/controls';
import type { Article } from './article';
import { ArticleStore } from './article-store';

@Component({
  selector: 'app-delete-dialog',
  imports: [EnableIfCanDirective],
  template: `
    <h2>Delete “{{ article.title }}”?</h2>
    <div class="row">
      <button type="button" (click)="dialog.close()">Keep it</button>
      <button
        type="button"
        class="primary"
        enableIfCan="delete"
        [enableIfCanOn]="article"
        (click)="delete()"
      >
        Delete it
      </button>
    </div>
  `,
  host: { class: 'card stack' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DeleteDialog {
  protected readonly article = inject<Article>(DIALOG_DATA);
  protected readonly dialog = inject(DialogRef);
  readonly #store = inject(ArticleStore);

  protected delete(): void {
    this.#store.delete(this.article);
    this.dialog.close();
  }
}
