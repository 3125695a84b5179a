import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { CanActDirective, CannotActDirective } from 'ng-ability';
import { type User, USERS } from '../auth/users';

@Component({
  selector: 'app-member-list',
  imports: [CanActDirective, CannotActDirective],
  template: `
    <h1>Members</h1>
    <ul class="card list">
      @for (member of members; track member.id) {
        <li *canAct="'view'; on: 'Member'; with: member" class="row spread">
          <p class="row">
            <b>{{ member.name }}</b><span class="tag">{{
              isSuspended(member) ? 'suspended' : member.role
            }}</span>
          </p>
          <button
            *canAct="'suspend'; on: 'Member'; with: member"
            type="button"
            (click)="toggle(member)"
          >
            {{ isSuspended(member) ? 'Restore' : 'Suspend' }}
          </button>
          <span *cannotAct="'suspend'; on: 'Member'; with: member; let decision" class="muted">{{
            decision.reason
          }}</span>
        </li>
      }
    </ul>
  `,
  host: { class: 'stack' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class MemberList {
  protected readonly members = USERS;
  readonly #suspended = signal<readonly User[]>([]);

  protected isSuspended(member: User): boolean {
    return this.#suspended().includes(member);
  }

  protected toggle(member: User): void {
    this.#suspended.update((all) =>
      all.includes(member) ? all.filter((it) => it !== member) : [...all, member],
    );
  }
}
