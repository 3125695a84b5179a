import { APP_ID, DestroyRef, DOCUMENT, inject } from '@angular/core';

/** What tells an app from the others on its page. */
export interface PageSeat {
  /** Its `APP_ID`, with a number if an earlier app has the same. */
  readonly name: string;
  /** 0 for the app that started first. */
  readonly index: number;
}

// Kept on the document, since each app may come with its own copy of this package.
const SEATS = Symbol.for('ability-devtools.seats');

/** Takes the first free seat, until the app is destroyed. */
export function takePageSeat(): PageSeat {
  const page: Document & { [SEATS]?: (string | undefined)[] } = inject(DOCUMENT);
  const seats = (page[SEATS] ??= []);
  const id = inject(APP_ID);
  let name = id;
  for (let count = 2; seats.includes(name); count++) {
    name = `${id} ${count}`;
  }
  const index = [...seats, undefined].indexOf(undefined);
  seats[index] = name;
  inject(DestroyRef).onDestroy(() => (seats[index] = undefined));
  return { name, index };
}
