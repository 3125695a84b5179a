import {
  ChangeDetectionStrategy,
  Component,
  computed,
  DestroyRef,
  inject,
  input,
  signal,
} from '@angular/core';
import type { ServerUse } from '../../recording/check-row';

/** Says that a check waits for a server, or was answered by one, and how long ago. */
@Component({
  selector: 'adt-server-status',
  template: '{{ text() }}',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'callout', 'data-tone': 'none' },
})
export class ServerStatus {
  readonly server = input.required<ServerUse>();
  readonly hasFailed = input.required<boolean>();

  readonly #seconds = signal(0);

  protected readonly text = computed(() => {
    this.#seconds();
    const { notes, isWithheld } = this.server();
    const isWaiting = notes.some((note) => note.isWaiting);
    const oldest = Math.min(...notes.map(({ answeredAt }) => answeredAt ?? NaN));
    if (isWithheld) {
      return 'A server decides this, and it answers for the real user only. Force the check to see either result.';
    }
    if (!Number.isNaN(oldest)) {
      return `Answered by a server ${age(Date.now() - oldest)} ago.${isWaiting ? ' It is being asked again.' : ''}`;
    }
    if (isWaiting) {
      return 'Waiting for a server.';
    }
    return this.hasFailed()
      ? 'The server gave no answer.'
      : 'A server decides this. The app has not asked it, and the inspector sends no request.';
  });

  constructor() {
    const clock = setInterval(() => this.#seconds.update((count) => count + 1), 1000);
    inject(DestroyRef).onDestroy(() => clearInterval(clock));
  }
}

function age(ms: number): string {
  const seconds = Math.max(0, Math.floor(ms / 1000));
  return seconds < 120 ? `${seconds} s` : `${Math.floor(seconds / 60)} min`;
}
