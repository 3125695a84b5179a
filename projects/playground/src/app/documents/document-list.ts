import { ChangeDetectionStrategy, Component } from '@angular/core';
import { RouterLink } from '@angular/router';
import { CanActDirective } from 'ng-ability';
import { DOCUMENTS } from './shared-document';

@Component({
  selector: 'app-document-list',
  imports: [CanActDirective, RouterLink],
  template: `
    <h1>Shared documents</h1>
    <p class="muted">A slow backend decides who may open these.</p>
    <ul class="card list">
      @for (document of documents; track document.id) {
        <li class="row spread">
          <h2>{{ document.title }}</h2>
          <div
            *canAct="'view'; on: 'Document'; with: document; else denied; pending: checking"
            class="row"
          >
            <span
              *canAct="'edit'; on: 'Document'; with: document; else denied; pending: checking"
              class="tag"
              >Can edit</span
            >
            <a [routerLink]="[document.id]">Open</a>
          </div>
        </li>
      }
    </ul>

    <ng-template #checking><span class="muted">Checking…</span></ng-template>
    <ng-template #denied let-decision
      ><span class="muted">{{ decision.reason }}</span></ng-template
    >
  `,
  host: { class: 'stack' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DocumentList {
  protected readonly documents = DOCUMENTS;
}
