import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { RouterLink } from '@angular/router';
import { NgAbilityService } from 'ng-ability';
import { HasPermissionDirective } from 'ng-ability/permissions';
import { ArticleStore } from './article-store';

/** Opened by a name, and filled by an ability. */
@Component({
  selector: 'app-review-page',
  imports: [HasPermissionDirective, RouterLink],
  template: `
    <section class="stack">
      <h1>Drafts to review</h1>
      <p *hasPermission="'article.publish'; else denied">You may publish them.</p>
      <ng-template #denied let-decision>
        <p class="muted">Publishing: {{ decision.reason }}</p>
      </ng-template>
      <ul class="card list">
        @for (draft of drafts(); track draft.id) {
          <li>
            <a [routerLink]="['/articles', draft.id]">{{ draft.title }}</a>
          </li>
        } @empty {
          <li class="muted">No drafts.</li>
        }
      </ul>
    </section>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ReviewPage {
  readonly #abilities = inject(NgAbilityService);
  readonly #store = inject(ArticleStore);

  protected readonly drafts = computed(() =>
    this.#store.articles().filter((it) => !it.isPublished && this.#abilities.can(it, 'view')),
  );
}
