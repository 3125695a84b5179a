import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { RouterOutlet } from '@angular/router';
import { CanActDirective, CanPipe } from 'ng-ability';
import { EnableIfCanDirective } from 'ng-ability/controls';
import { Session } from './session';

@Component({
  selector: 'app-root',
  imports: [CanActDirective, CanPipe, EnableIfCanDirective, RouterOutlet],
  template: `
    <p *canAct="'view'; on: 'Payroll'; else denied; pending: waiting">Payroll link</p>
    <ng-template #denied><p>Staff only</p></ng-template>
    <ng-template #waiting><p>Checking</p></ng-template>
    @if ('Payroll' | can: 'view') {
      <p>Payroll total</p>
    }
    <button type="button" enableIfCan="view" enableIfCanOn="Payroll">Export</button>
    <button type="button" enableIfCan="view" enableIfCanOn="Payroll" disabled>Never</button>
    <button type="button" (click)="session.abilityContext.set('admin')">Promote</button>
    <router-outlet />
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class App {
  protected readonly session = inject(Session);
}
