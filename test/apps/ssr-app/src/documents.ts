import { ChangeDetectionStrategy, Component } from '@angular/core';
import { CanActDirective } from 'ng-ability';

@Component({
  selector: 'app-documents',
  imports: [CanActDirective],
  template: `
    <ul>
      @for (name of names; track name) {
        <li *canAct="'view'; on: 'Document'; with: name; else denied; pending: waiting">
          Open {{ name }}
        </li>
        <ng-template #denied
          ><li>Locked {{ name }}</li></ng-template
        >
      }
    </ul>
    <ng-template #waiting><li>Asking</li></ng-template>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Documents {
  protected readonly names: readonly string[] = ['budget', 'rota'];
}
