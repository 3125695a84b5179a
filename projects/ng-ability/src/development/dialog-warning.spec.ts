import { Component, inject, Injector, signal, ViewChild, ViewContainerRef } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { MatBottomSheet } from '@angular/material/bottom-sheet';
import { MATERIAL_ANIMATIONS } from '@angular/material/core';
import { MatDialog } from '@angular/material/dialog';
import { MatMenuModule } from '@angular/material/menu';
import { MatSelectModule } from '@angular/material/select';
import { MatSnackBar } from '@angular/material/snack-bar';
import { provideRouter, Router, RouterOutlet } from '@angular/router';
import { GlobalAbility, NgAbilityModule, provideAbilities } from 'ng-ability';
import { EnableIfCanDirective } from 'ng-ability/controls';
import { ability, settle, setUp } from '../../../../test/app';
import { takeConsole } from '../../../../test/strict-console';

const BUTTONS = {
  directive: `<button class="create" *canAct="'create'; on 'Article'">Create</button>`,
  pipe: `@if ('Article' | can: 'create') { <button class="create">Create</button> }`,
  enableIfCan: `<button class="create" enableIfCan="create" enableIfCanOn="Article">Create</button>`,
};
const OPENERS = {
  dialog: (content, config?) => TestBed.inject(MatDialog).open(content, config),
  'bottom sheet': (content, config?) => TestBed.inject(MatBottomSheet).open(content, config),
  'snack bar': (content, config?) => TestBed.inject(MatSnackBar).openFromComponent(content, config),
};
const WARNING = expect.stringMatching(/skips the open route's gatekeepers.*\{ injector \}/);

const imports = [NgAbilityModule, EnableIfCanDirective];
const contentWith = (kind) =>
  Component({ imports, template: BUTTONS[kind], host: { 'data-kind': kind } })(class {});
const isOffered = () => !!document.querySelector('.cdk-overlay-container .create:enabled');
const gated = () => provideAbilities([ability(GlobalAbility, () => false)]);

let page: Page;

@Component({
  selector: 'app-page',
  imports: [imports, MatMenuModule, MatSelectModule, RouterOutlet],
  template: `
    <ng-template #template>
      <button class="create" *canAct="'create'; on: 'Article'">Create</button>
      {{ 'Article' | can: 'create' }}
    </ng-template>
    <button class="menu" [matMenuTriggerFor]="menu">Menu</button>
    <mat-menu #menu>
      <ng-template matMenuContent>
        <button class="create" mat-menu-item *canAct="'create'; on: 'Article'">Create</button>
      </ng-template>
    </mat-menu>
    <mat-select>
      @if (hasOptions()) {
        <mat-option *canAct="'create'; on: 'Article'">{{ 'Article' | can: 'view' }}</mat-option>
      }
    </mat-select>
    <router-outlet />
    <router-outlet name="side" />
  `,
})
class Page {
  @ViewChild('template') template;
  injector = inject(Injector);
  viewContainerRef = inject(ViewContainerRef);
  hasOptions = signal(false);
  constructor() {
    page = this; // eslint-disable-line @typescript-eslint/no-this-alias
  }
}

/** Opens a URL under a shell that is a `Page` too, and returns the shell. */
async function open(routes, url = '/page') {
  setUp(undefined, [
    routes ? provideRouter(routes) : [],
    { provide: MATERIAL_ANIMATIONS, useValue: { animationsDisabled: true } },
  ]);
  const shell = TestBed.createComponent(Page).componentInstance;
  if (routes) await TestBed.inject(Router).navigateByUrl(url);
  await settle();
  return shell;
}
const openPage = (providers = gated()) =>
  open([{ path: 'page', component: Page, providers: [providers] }]);

describe.each(Object.keys(BUTTONS))('a %s on a route with a gatekeeper', (kind) => {
  it.each(Object.keys(OPENERS))('warns once in a %s without an injector', async (opener) => {
    await openPage();
    const content = contentWith(kind);
    for (const expected of [[WARNING], []]) {
      OPENERS[opener](content);
      await settle();
      expect(isOffered()).toBe(true);
      expect(takeConsole()).toEqual(expected);
    }
  });

  it.each([
    ['dialog', 'injector'],
    ['dialog', 'viewContainerRef'],
    ['bottom sheet', 'injector'],
    ['bottom sheet', 'viewContainerRef'],
    ['snack bar', 'viewContainerRef'],
  ])('obeys it, with no warning, in a %s that is given the page’s %s', async (opener, option) => {
    await openPage();
    const content = contentWith(kind);
    OPENERS[opener](content, { [option]: page[option] });
    await settle();
    expect(document.querySelector('[data-kind]')).toBeInTheDocument();
    expect(isOffered()).toBe(false);
    expect(takeConsole()).toEqual([]);
  });

  it('does not warn in a dialog that the shell opens with its own injector', async () => {
    const { injector } = await openPage();
    OPENERS.dialog(contentWith(kind), { injector });
    await settle();
    expect([isOffered(), takeConsole()]).toEqual([true, []]);
  });
});

describe('a dialog without an injector', () => {
  class Guest {
    abilityContext = signal(null);
  }
  const leaf = { path: '', component: Page };

  it.each([
    ['a context of its own', [{ ...leaf, providers: [provideAbilities(Guest, [])] }], '/'],
    ['a parent’s gatekeeper', [{ path: 'a', providers: [gated()], children: [leaf] }], '/a'],
    [
      'a lazy child’s gatekeeper',
      [{ ...leaf, loadChildren: async () => [{ ...leaf, providers: [gated()] }] }],
      '/',
    ],
    [
      'a gatekeeper in a named outlet',
      [{ path: 'a', outlet: 'side', component: Page, providers: [gated()] }],
      '/(side:a)',
    ],
  ])('warns on a route with %s', async (_name, routes, url) => {
    await open(routes, url);
    OPENERS.dialog(contentWith('directive'));
    await settle();
    expect(takeConsole()).toEqual([WARNING]);
  });

  it.each([
    ['the route has no scope', () => openPage([])],
    ['the route’s scope has only abilities', () => openPage(provideAbilities([ability('Key')]))],
    ['the app has no routes', () => open(null)],
    [
      'the route with the gatekeeper has been left',
      async () => {
        await open([leaf, { path: 'page', component: Page, providers: [gated()] }]);
        await TestBed.inject(Router).navigateByUrl('/');
      },
    ],
  ])('does not warn when %s', async (_name, start) => {
    await start();
    OPENERS.dialog(contentWith('directive'));
    await settle();
    expect([isOffered(), takeConsole()]).toEqual([true, []]);
  });
});

describe('an overlay that is declared in a template', () => {
  it('has the scope of its page as a dialog, with no warning', async () => {
    await openPage();
    OPENERS.dialog(page.template);
    await settle();
    expect(document.querySelector('mat-dialog-container')).toHaveTextContent(/^false$/);
    expect(takeConsole()).toEqual([]);
  });

  it.each([
    ['dialog', (shell) => OPENERS.dialog(shell.template), 'mat-dialog-container .create'],
    ['menu', () => document.querySelector('.menu').click(), '.create[mat-menu-item]'],
    ['select', () => document.querySelector('.mat-mdc-select-trigger').click(), 'mat-option'],
  ])('does not warn as the shell’s %s', async (_name, show, selector) => {
    const shell = await openPage();
    shell.hasOptions.set(true);
    await settle();
    show(shell);
    await settle();
    expect(document.querySelector(selector)).toBeInTheDocument();
    expect(takeConsole()).toEqual([]);
  });
});
