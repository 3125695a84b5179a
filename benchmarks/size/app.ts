// What every measured app shares: the router, and signals in a component and a service. Each
// imports it first, so that Angular comes before the library in the bundle, as it does in a real app.
import {
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  type EnvironmentProviders,
  inject,
  Injectable,
  type Provider,
  signal,
  type Type,
} from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideRouter, type Route, RouterLink, RouterOutlet } from '@angular/router';

export interface User {
  readonly id: number;
}

export interface Row {
  readonly authorId: number;
}

export const ROW: Row = { authorId: 1 };

@Injectable({ providedIn: 'root' })
export class Session {
  readonly abilityContext = signal<User>({ id: 1 });
}

@Component({
  selector: 'app-root',
  imports: [RouterLink, RouterOutlet],
  template: `<a routerLink="/" (click)="user.set({ id: 2 })">{{ title() }}</a>
    @if (user().id) {
      <router-outlet />
    }`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class App {
  protected readonly user = inject(Session).abilityContext;
  protected readonly title = computed(() => `User ${this.user().id}`);

  constructor() {
    effect(() => (document.title = this.title()));
  }
}

export function start(
  component: Type<unknown>,
  route: Route,
  ...providers: (Provider | EnvironmentProviders)[]
): void {
  void bootstrapApplication(App, {
    providers: [provideRouter([{ path: '', component, ...route }]), providers],
  });
}
