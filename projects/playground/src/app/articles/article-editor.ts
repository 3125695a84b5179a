import { ChangeDetectionStrategy, Component, effect, inject, input } from '@angular/core';
import { NonNullableFormBuilder, ReactiveFormsModule, Validators } from '@angular/forms';
import { ActivatedRoute, Router, RouterLink } from '@angular/router';
import { EnableIfCanDirective } from 'ng-ability/controls';
import type { Article } from './article';
import { ArticleStore } from './article-store';

@Component({
  selector: 'app-article-editor',
  imports: [EnableIfCanDirective, ReactiveFormsModule, RouterLink],
  template: `
    <form class="card stack" [formGroup]="form" (ngSubmit)="save()">
      <h1>{{ article() ? 'Edit article' : 'New article' }}</h1>
      <nav class="row" aria-label="Editor view">
        @for (it of tabs; track it.id) {
          <a
            class="button"
            [routerLink]="[]"
            [queryParams]="{ tab: it.id }"
            queryParamsHandling="merge"
            replaceUrl
            [attr.aria-current]="it.id === tab() ? 'page' : null"
            >{{ it.label }}</a
          >
        }
      </nav>
      @if (tab() === 'preview') {
        <h2>{{ form.value.title }}</h2>
        <p>{{ form.value.body }}</p>
      } @else {
        <label class="stack">Title <input formControlName="title" /></label>
        <label class="stack">Text <textarea formControlName="body" rows="5"></textarea></label>
      }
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
  styles: 'label { gap: 4px; } [aria-current] { border-color: var(--brand); color: var(--brand); }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ArticleEditor {
  /** Absent for a new article. */
  readonly article = input<Article>();
  /** Kept in the query, so that a reload or a return from signing in opens the same tab. */
  readonly tab = input<string>();

  readonly #store = inject(ArticleStore);
  readonly #router = inject(Router);

  protected readonly tabs = [
    { id: 'text', label: 'Text' },
    { id: 'preview', label: 'Preview' },
  ];
  protected readonly form = inject(NonNullableFormBuilder).group({
    title: ['', Validators.required],
    body: '',
  });

  constructor() {
    effect(() => this.form.reset(this.article()));

    if (!inject(ActivatedRoute).snapshot.queryParamMap.has('tab')) {
      void this.#router.navigate([], {
        queryParams: { tab: 'text' },
        queryParamsHandling: 'merge',
        preserveFragment: true,
        replaceUrl: true,
      });
    }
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
