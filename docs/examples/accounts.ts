// Stands in for an app's auth service.
import { Injectable, signal } from '@angular/core';

export interface Account {
  readonly id: number;
  readonly authorities: readonly string[];
}

@Injectable({ providedIn: 'root' })
export class Accounts {
  readonly current = signal<Account | null>(null);
}
