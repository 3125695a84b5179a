import { DOCUMENT, inject } from '@angular/core';
import { takePageSeat } from './page-seat';
import { StoredRecord } from './stored-record';

/** The web storage of one app's inspector. */
export class AppStorage {
  readonly seat = takePageSeat();
  readonly #window = inject(DOCUMENT).defaultView;

  record(area: 'localStorage' | 'sessionStorage', name: string, version: number): StoredRecord {
    return new StoredRecord(this.#window, area, `ability-devtools.${name}`, version, this.seat);
  }
}
