import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { RouterOutlet } from '@angular/router';
import { CanActDirective, CanPipe } from 'ng-ability';
import { EnableIfCanDirective } from 'ng-ability/controls';
import { HasPermissionDirective } from 'ng-ability/permissions';
import { Session } from './session';

@Component({
  selector: 'app-root',
  imports: [CanActDirective, CanPipe, EnableIfCanDirective, HasPermissionDirective, RouterOutlet],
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
    <a href="#pay" enableIfCan="view" enableIfCanOn="Payroll" (click)="note('pay')">Pay</a>
    <button type="button" (click)="note('help')">Help</button>
    <div enableIfCan="view" enableIfCanOn="Payroll">
      <input aria-label="Bonus" />
      <input aria-label="Salary" disabled />
    </div>
    <form enableIfCan="view" enableIfCanOn="Payroll" (submit)="note('save')">
      <button type="submit">Save</button>
      <button type="button" (click)="note('cancel')">Cancel</button>
    </form>
    <p *hasPermission="'admin'">Payroll settings</p>
    <output>{{ notes().join() }}</output>
    <router-outlet />
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class App {
  protected readonly session = inject(Session);
  protected readonly notes = signal<string[]>([]);

  protected note(name: string): void {
    this.notes.update((notes) => [...notes, name]);
  }
}
