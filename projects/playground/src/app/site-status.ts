import { Injectable, signal } from '@angular/core';

@Injectable({ providedIn: 'root' })
export class SiteStatus {
  readonly #inMaintenance = signal(false);
  readonly inMaintenance = this.#inMaintenance.asReadonly();

  toggleMaintenance(): void {
    this.#inMaintenance.update((isOn) => !isOn);
  }
}
