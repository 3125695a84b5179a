import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { CanActDirective } from 'ng-ability';

/** It is not displayed, so that layout is not measured. */
@Component({
  selector: 'app-root',
  imports: [CanActDirective],
  host: { hidden: '' },
  template: `
    @for (doc of docs(); track doc.id) {
      <p>
        <i *canAct="'view'; on: 'Document'; with: doc"></i>
        <b *canAct="'edit'; on: 'Document'; with: doc"></b>
      </p>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DocumentList {
  readonly docs = signal<readonly { id: number }[]>([]);
}
