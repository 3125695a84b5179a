import { ChangeDetectionStrategy, Component, input, signal } from '@angular/core';
import { MatListItem } from '@angular/material/list';
import { CanActDirective } from 'ng-ability';
import type { MenuItem } from './policy';

@Component({
  selector: 'app-side-menu',
  imports: [CanActDirective, MatListItem],
  template: `
    @for (item of items(); track item) {
      <div *canAct="'view'; on: 'Menu'; with: item">
        <button
          type="button"
          mat-list-item
          (click)="expanded.set(expanded() === item ? null : item)"
        >
          {{ item.name }}
        </button>
        @if (item.children; as children) {
          <app-side-menu [class.collapsed]="expanded() !== item" [items]="children" />
        }
      </div>
    }
  `,
  styles: `
    :host {
      display: block;
    }
    app-side-menu {
      padding-inline-start: 16px;
    }
    .collapsed {
      height: 0;
      overflow: hidden;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SideMenu {
  readonly items = input.required<readonly MenuItem[]>();
  protected readonly expanded = signal<MenuItem | null>(null);
}
