import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { PresentUser } from './present-user';

const MAX_SHOWN = 500;

/** Answers "who does it think I am?" with the user's permissions, or with why they did not load. */
@Component({
  selector: 'adt-user-details',
  templateUrl: './user-details.html',
  styleUrl: './user-details.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { role: 'region', 'aria-label': 'The user', tabindex: '0' },
})
export class UserDetails {
  readonly #user = inject(PresentUser);

  protected readonly shown = computed(() => {
    const [status, names] = [this.#user.status(), this.#user.names()];
    if (status?.state === 'failed') {
      return { names: [], note: `The user failed to load: ${status.detail}` };
    }
    if (status?.state === 'loading') {
      return { names: [], note: 'The user has not loaded, so every check is pending.' };
    }
    if (typeof names === 'string') {
      return { names: [], note: names };
    }
    const more = names.length > MAX_SHOWN ? ` The first ${MAX_SHOWN} show.` : '';
    return {
      names: names.slice(0, MAX_SHOWN).sort((one, other) => one.name.localeCompare(other.name)),
      note: `Permissions and roles: ${names.length}.${more}`,
    };
  });
}
