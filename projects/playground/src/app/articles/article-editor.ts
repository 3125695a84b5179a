import { ChangeDetectionStrategy, Component, effect, inject, input } from '@angular/core';
import { NonNullableFormBuilder, ReactiveFormsModule, Validators } from '@angular/forms';
import { Router, RouterLink } from '@angular/router';
import { EnableIfCanDirective } from 'ng-ability/controls';
import type { Article } from './article';
import { ArticleStore } from './article-store';

@Component({
  selector: 'app-article-editor',
  imports: [EnableIfCanDirective, ReactiveFormsModule, RouterLink],
  template: `
    <form class="card stack" [formGroup]="form" (ngSubmit)="save()">
      <h1>{{ article() ? 'Edit article' : 'New article' }}</h1>
      <label class="stack">Title <input formControlName="title" /></label>
      <label class="stack">Text <textarea formControlName="body" rows="5"></textarea></label>
      <div class="row">
        <button
          type="submit"
          class="primary"
          [disabled]="form.invalid"
          [enableIfCan]="article() ? 'edit' : 'create'"
          enableIfCanOn="Article"
          [enableIfCanWith]="article()"
        >
          Save
        </button>
        <a class="button" routerLink="/articles">Cancel</a>
      </div>
    </form>
  `,
  styles: 'label { gap: 4px; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ArticleEditor {
  /** Absent for a new article. */
  readonly article = input<Article>();

  readonly #store = inject(ArticleStore);
  readonly #router = inject(Router);

  protected readonly form = inject(NonNullableFormBuilder).group({
    title: ['', Validators.required],
    body: '',
  });

  constructor() {
    effect(() => this.form.reset(this.article()));
  }

  protected save(): void {
    const article = this.article();
    if (article) {
      this.#store.edit(article, this.form.getRawValue());
    } else {
      this.#store.create(this.form.getRawValue());
    }
    void this.#router.navigateByUrl('/articles');
  }
}
