import { Injectable } from '@angular/core';
import { ReplaySubject } from 'rxjs';

export interface User {
  readonly id: string;
  readonly permissions: readonly string[];
}

export const ANN: User = { id: 'ann', permissions: ['help.read'] };

/** Takes the place of the file that `ng add` wrote. Its user comes late, from an observable. */
@Injectable({ providedIn: 'root' })
export class CurrentUser {
  readonly user = new ReplaySubject<User | null>(1);

  constructor() {
    setTimeout(() => this.user.next(location.search === '?as=ann' ? ANN : null), 300);
  }
}
