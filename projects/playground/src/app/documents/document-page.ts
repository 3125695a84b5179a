import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { Session } from '../auth/session';
import type { SharedDocument } from './shared-document';
import { SharingBackend } from './sharing-backend';

@Component({
  selector: 'app-document-page',
  template: `
    <h1>{{ document().title }}</h1>
    <p class="card">{{ document().text }}</p>
    <div class="row">
      <button type="button" (click)="revoke()">Revoke my share</button>
      <span class="muted"
        >As its owner might, elsewhere. The page closes when the backend next answers.</span
      >
    </div>
  `,
  host: { class: 'stack' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DocumentPage {
  readonly document = input.required<SharedDocument>();
  readonly #backend = inject(SharingBackend);
  readonly #session = inject(Session);

  protected revoke(): void {
    this.#backend.revoke(this.document().id, this.#session.userId());
  }
}
