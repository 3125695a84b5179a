// 500 links over 1,000 routes, beside the same menu with each rule repeated in a *canAct.
import {
  ChangeDetectionStrategy,
  Component,
  createComponent,
  Directive,
  inject,
  signal,
  type Type,
} from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import { defaultUrlMatcher, provideRouter, type Route, type UrlMatcher } from '@angular/router';
import {
  type Ability,
  AbilityFor,
  canActivateAbility,
  CanActDirective,
  canMatchAbility,
  CanOpenDirective,
  provideAbilities,
} from 'ng-ability';
import { Session, type User } from './policy';

const SECTIONS = 20;
const PAGES = 49;
const SWITCHES = 20;

@AbilityFor('Page')
class PageAbility implements Ability<User> {
  can(user: User | null, action: string): boolean {
    return action === 'enter' || action === `for ${user?.id}`;
  }
}

const ITEMS = Array.from({ length: 500 }, (_, index) => {
  const page = Math.floor(index / SECTIONS) + 24;
  return { url: `/s${index % SECTIONS}/p${page}`, action: `for ${index % 2}` };
});

@Directive()
class Menu {
  readonly unrelated = signal(0);
  readonly user = inject(Session).abilityContext;
  protected readonly items = ITEMS;
}

@Component({
  selector: 'app-links',
  imports: [CanOpenDirective],
  template: `{{ unrelated() }}
    @for (item of items; track item) {
      <b *canOpen="item.url">Page</b>
    }`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class LinkMenu extends Menu {}

@Component({
  selector: 'app-rules',
  imports: [CanActDirective],
  template: `{{ unrelated() }}
    @for (item of items; track item) {
      <b *canAct="item.action; on: 'Page'">Page</b>
    }`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class RuleMenu extends Menu {}

/** Gives a function that takes one sample of a menu. */
export async function startMenus(): Promise<(name: 'canOpen' | 'canAct') => object> {
  let matches = 0;
  const counting =
    (path: string): UrlMatcher =>
    (segments, group) => (matches++, defaultUrlMatcher(segments, group, { path }));
  const routes = Array.from({ length: SECTIONS }, (_, section): Route => ({
    matcher: counting(`s${section}`),
    canMatch: [canMatchAbility('Page', 'enter')],
    children: Array.from({ length: PAGES }, (_, page) => ({
      path: `p${page}`,
      canActivate: [canActivateAbility('Page', `for ${section % 2}`)],
      children: [],
    })),
  }));
  const app = await createApplication({
    providers: [provideRouter(routes), provideAbilities(Session, [PageAbility])],
  });
  const menus: Record<string, Type<Menu>> = { canOpen: LinkMenu, canAct: RuleMenu };

  return (name) => {
    const hostElement = document.createElement('div');
    const menu = createComponent(menus[name], { environmentInjector: app.injector, hostElement });
    app.attachView(menu.hostView);
    app.tick();

    matches = 0;
    const start = performance.now();
    for (let count = 0; count < SWITCHES; count++) {
      const first = hostElement.firstElementChild;
      menu.instance.user.update(({ id }) => ({ id: 1 - id }));
      app.tick();
      if (hostElement.childElementCount !== ITEMS.length / 2 || first?.parentNode) {
        throw new Error('The menu is wrong.');
      }
    }
    const switchUser = (performance.now() - start) / SWITCHES;
    menu.instance.unrelated.update((count) => count + 1);
    app.tick();
    menu.destroy();
    return { switchUser, matches };
  };
}
