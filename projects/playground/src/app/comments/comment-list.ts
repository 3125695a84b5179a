import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { CanActDirective } from 'ng-ability';
import type { Article } from '../articles/article';
import { CommentStore } from './comment-store';

@Component({
  selector: 'app-comment-list',
  imports: [CanActDirective],
  templateUrl: './comment-list.html',
  styles: 'input { flex: 1; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class CommentList {
  readonly article = input.required<Article>();

  protected readonly store = inject(CommentStore);
  protected readonly comments = computed(() =>
    this.store.comments().filter(({ articleId }) => articleId === this.article().id),
  );

  protected post(event: Event, field: HTMLInputElement): void {
    event.preventDefault();
    this.store.add(this.article(), field.value);
    field.value = '';
  }
}
