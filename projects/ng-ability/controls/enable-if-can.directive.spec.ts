import { CdkListboxModule } from '@angular/cdk/listbox';
import { Component, CUSTOM_ELEMENTS_SCHEMA, ErrorHandler, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  FormArray,
  FormControl,
  FormGroup,
  FormsModule,
  NG_VALUE_ACCESSOR,
  ReactiveFormsModule,
  Validators,
} from '@angular/forms';
import { MatButtonModule } from '@angular/material/button';
import { MatCheckboxModule } from '@angular/material/checkbox';
import { MatInputModule } from '@angular/material/input';
import { Router, RouterLink } from '@angular/router';
import { fireEvent, render, screen } from '@testing-library/angular';
import userEvent from '@testing-library/user-event';
import { provideAbilities } from 'ng-ability';
import { EnableIfCanDirective } from 'ng-ability/controls';
import {
  ann,
  Article,
  ArticleAbility,
  bob,
  collectErrors,
  Session,
  setReady,
  settle,
  signIn,
} from '../../../test/app';

/** A value accessor that cannot be disabled. */
@Component({
  selector: 'app-stars',
  template: `<span (click)="rate(5)" (keydown)="rate(5)" tabindex="0">Five</span>`,
  providers: [{ provide: NG_VALUE_ACCESSOR, multi: true, useExisting: Stars }],
})
class Stars {
  rate;
  touch;
  writeValue = () => undefined;
  registerOnChange = (rate) => (this.rate = rate);
  registerOnTouched = (touch) => (this.touch = touch);
}

const GATE = `enableIfCan="edit" [enableIfCanOn]="article"`;

async function show(template, componentProperties = {}, providers = []) {
  const result = await render(template.replaceAll('GATE', GATE), {
    imports: [
      EnableIfCanDirective,
      FormsModule,
      ReactiveFormsModule,
      RouterLink,
      MatButtonModule,
      MatInputModule,
      MatCheckboxModule,
      CdkListboxModule,
      Stars,
    ],
    componentProperties: { article: new Article('bob'), ...componentProperties },
    providers: [provideAbilities(Session, [ArticleAbility]), ...providers],
    routes: [{ path: 'edit', children: [] }],
  });
  result.fixture.autoDetectChanges();
  await settle();
  return result;
}

const isDisabled = (id = 'it') => screen.getByTestId(id).matches(':disabled, [aria-disabled=true]');

describe('enableIfCanStrict', () => {
  const isInert = () => screen.getByTestId('it').hasAttribute('inert');

  it('makes the host inert while the check denies, and only when asked to', async () => {
    const isStrict = signal(false);
    await show(`<form data-testid="it" GATE [enableIfCanStrict]="isStrict()"></form>`, {
      isStrict,
    });
    expect(isInert()).toBe(false);
    isStrict.set(true);
    await settle();
    expect(isInert()).toBe(true);
    await signIn(bob);
    expect(isInert()).toBe(false);
  });

  it("holds against the app's own inert, and gives its last wish back", async () => {
    const wish = signal('');
    await show(`<div data-testid="it" GATE enableIfCanStrict [attr.inert]="wish()"></div>`, {
      wish,
    });
    wish.set(null);
    await settle();
    expect(isInert()).toBe(true);
    await signIn(bob);
    expect(isInert()).toBe(false);

    await signIn(ann);
    wish.set('');
    await settle();
    await signIn(bob);
    expect(isInert()).toBe(true);
  });
});

describe('a widget that does not play along', () => {
  @Component({
    selector: 'app-picker',
    template: `<button (click)="picks = picks + 1">Pick</button><ng-content select="a" />`,
    providers: [{ provide: NG_VALUE_ACCESSOR, multi: true, useExisting: Picker }],
  })
  class Picker extends Stars {
    picks = 0;
    setDisabledState = () => undefined;
  }
  const schemas = [CUSTOM_ELEMENTS_SCHEMA];

  async function showWith(template, properties = {}) {
    const errors = [];
    const { fixture } = await render(template.replaceAll('GATE', GATE), {
      imports: [EnableIfCanDirective, ReactiveFormsModule, Picker],
      schemas,
      componentProperties: { article: new Article('bob'), ...properties },
      providers: [
        provideAbilities(Session, [ArticleAbility]),
        { provide: ErrorHandler, useValue: { handleError: ({ message }) => errors.push(message) } },
      ],
    });
    fixture.autoDetectChanges();
    await settle();
    const picker = fixture.debugElement.query((it) => it.name === 'app-picker')?.componentInstance;
    return { errors, picker };
  }

  it('gets no click while it is bound and locked, though a link in it does', async () => {
    const follow = jest.fn(() => false);
    const { picker } = await showWith(
      `<app-picker [formControl]="control" GATE><a href="#" (click)="follow()">Terms</a></app-picker>`,
      { control: new FormControl(1), follow },
    );
    await userEvent.click(screen.getByText('Pick'));
    await userEvent.click(screen.getByText('Terms'));
    expect([picker.picks, follow.mock.calls.length]).toEqual([0, 1]);
    await signIn(bob);
    await userEvent.click(screen.getByText('Pick'));
    expect(picker.picks).toBe(1);
  });

  it("shows the control's value once unlocked, however fast it offered others", async () => {
    const control = new FormControl(1);
    const { picker } = await showWith(`<app-picker [formControl]="control" GATE />`, { control });
    let shown;
    picker.writeValue = (value) => (shown = value);
    for (const value of [2, 3]) {
      picker.rate((shown = value));
      await Promise.resolve();
    }
    await signIn(bob);
    expect([shown, control.value]).toEqual([1, 1]);
  });

  it('is refused an option that it only reads, but not content that plays a role', async () => {
    const { errors } = await showWith(
      `<app-picker><app-option GATE>A</app-option><app-swatch role="button" GATE /></app-picker>`,
    );
    expect(errors).toEqual([expect.stringMatching('<app-option>.*never enters the document')]);
  });

  it('is refused when it takes a role late', async () => {
    const { errors } = await showWith(`<x-radio data-testid="it" GATE>A</x-radio>`);
    expect(errors).toEqual([]);
    screen.getByTestId('it').setAttribute('role', 'radio');
    await settle();
    expect(errors).toEqual([expect.stringContaining('<x-radio>')]);
  });

  it('keeps no copy of aria-disabled once allowed', async () => {
    customElements.define('x-button', class extends HTMLElement {});
    await showWith(`<x-button data-testid="it" GATE></x-button>
      <x-button GATE><input aria-disabled="true" /></x-button>`);
    const root = screen.getByTestId('it').attachShadow({ mode: 'open' });
    root.innerHTML = '<button aria-disabled="true"></button>';
    await signIn(bob);
    expect([root.innerHTML, screen.getByRole('textbox').outerHTML]).toEqual([
      '<button></button>',
      '<input>',
    ]);
  });
});

describe('a locked control', () => {
  it.each(['change', 'blur', 'submit'])(
    'takes no value from its accessor, then or later, with updateOn %s',
    async (updateOn) => {
      const control = new FormControl(1, { updateOn });
      const form = new FormGroup({ control });
      const { fixture } = await show(
        `<form data-testid="it" [formGroup]="form" GATE><app-stars formControlName="control" /></form>`,
        { form },
      );
      const stars = fixture.debugElement.query((it) => it.name === 'app-stars').componentInstance;
      stars.writeValue = jest.fn();
      const commit = () => {
        stars.touch();
        fireEvent.submit(screen.getByTestId('it'));
      };

      stars.rate(5);
      commit();
      await settle();
      expect(stars.writeValue.mock.calls).toEqual([[1]]);

      await signIn(bob);
      commit();
      expect([control.value, control.dirty]).toEqual([1, false]);
      stars.rate(4);
      commit();
      expect([control.value, control.dirty]).toEqual([4, true]);
    },
  );
});

describe('enableIfCan', () => {
  it.each([
    ['a button', `<button GATE ID [disabled]="busy()"></button>`],
    [
      'a button with an attribute binding',
      `<button GATE ID [attr.disabled]="busy() ? '' : null"></button>`,
    ],
    ['a select', `<select GATE ID [disabled]="busy()"></select>`],
    ['a fieldset', `<fieldset GATE [disabled]="busy()"><input ID /></fieldset>`],
    ['a field in a div', `<div GATE><input ID [disabled]="busy()" /></div>`],
    ['a field under two locks', `<div GATE><input GATE ID [disabled]="busy()" /></div>`],
    ['a form’s submit button', `<form GATE><button ID [disabled]="busy()"></button></form>`],
    [
      'a form’s unbound field',
      `<form [formGroup]="form" GATE><input ID [disabled]="busy()" /></form>`,
    ],
    ['a menu item', `<button role="menuitem" GATE ID [attr.aria-disabled]="busy()"></button>`],
    ['a link', `<a href="/" GATE ID [attr.aria-disabled]="busy()">Edit</a>`],
    ['a Material button', `<button matButton GATE ID [disabled]="busy()"></button>`],
    ['a Material link', `<a matButton href="/" GATE ID [disabled]="busy()">Edit</a>`],
    [
      'a Material input',
      `<mat-form-field><input matInput GATE ID [disabled]="busy()" /></mat-form-field>`,
    ],
    ['an ngModel', `<input ngModel GATE ID [disabled]="busy()" />`],
    ['an ngModel in a form', `<form GATE><input name="a" ngModel ID [disabled]="busy()" /></form>`],
    [
      'an ngModel in a group',
      `<form><div ngModelGroup="g" GATE><input name="a" ngModel ID [disabled]="busy()" /></div></form>`,
    ],
    ['a reactive control', `<input [formControl]="control" GATE ID />`],
    [
      'a reactive group',
      `<form [formGroup]="form" GATE><input formControlName="control" ID /></form>`,
    ],
    [
      'a control and its group',
      `<form [formGroup]="form" GATE><input formControlName="control" GATE ID /></form>`,
    ],
    [
      'a reactive Material input',
      `<mat-form-field><input matInput [formControl]="control" GATE ID /></mat-form-field>`,
    ],
  ])('disables %s, and never enables what the app disabled', async (_name, template) => {
    const busy = signal(false);
    const control = new FormControl('');
    await show(template.replace('ID', 'data-testid="it"'), {
      busy,
      control,
      form: new FormGroup({ control }),
    });
    expect(isDisabled()).toBe(true);

    // Every transition between the four states, in both directions.
    let isAllowed = false;
    for (const step of 'aabbababbabaab') {
      if (step === 'a') {
        isAllowed = !isAllowed;
        await signIn(isAllowed ? bob : ann);
      } else {
        busy.update((it) => !it);
        control[busy() ? 'disable' : 'enable']({ emitEvent: false });
        await settle();
      }
      expect({ isAllowed, busy: busy(), disabled: isDisabled() }).toEqual({
        isAllowed,
        busy: busy(),
        disabled: !isAllowed || busy(),
      });
    }
  });

  it('keeps what starts out disabled', async () => {
    await show(
      `<button GATE disabled data-testid="a"></button><input GATE [formControl]="control" data-testid="b" />`,
      {
        control: new FormControl({ value: '', disabled: true }),
      },
    );
    await signIn(bob);
    expect([isDisabled('a'), isDisabled('b')]).toEqual([true, true]);
  });

  it('stays disabled when plain code enables the element, and honours that once allowed', async () => {
    await show(`<button GATE disabled data-testid="it"></button>`);
    screen.getByTestId('it').removeAttribute('disabled');
    await Promise.resolve();
    expect(isDisabled()).toBe(true);
    await signIn(bob);
    expect(isDisabled()).toBe(false);
  });

  it('stops a link from being followed by click or key, and keeps it reachable', async () => {
    const clicked = jest.fn();
    await show(`<a routerLink="/edit" GATE (click)="clicked()"><b>Edit</b></a><input />`, {
      clicked,
    });
    await userEvent.click(screen.getByText('Edit'));
    await userEvent.keyboard('{Enter}');
    expect(screen.getByRole('link')).toHaveFocus();
    await userEvent.tab();
    expect(screen.getByRole('textbox')).toHaveFocus();
    await settle();
    expect([TestBed.inject(Router).url, clicked.mock.calls]).toEqual(['/', []]);

    await signIn(bob);
    expect(screen.getByRole('link')).not.toHaveAttribute('aria-disabled');
    await userEvent.click(screen.getByText('Edit'));
    await settle();
    expect(TestBed.inject(Router).url).toBe('/edit');
  });

  it('stops a custom control that has no form binding', async () => {
    await show(`<mat-checkbox GATE>Publish</mat-checkbox>`);
    await userEvent.click(screen.getByRole('checkbox'));
    expect(screen.getByRole('checkbox')).not.toBeChecked();
  });

  it('takes a thing, gives the decision, and disables while pending', async () => {
    await show(
      `<button [title]="gate.decision().reason ?? ''" enableIfCan="edit" enableIfCanOn="Article" [enableIfCanWith]="article" #gate="enableIfCan"></button>`,
    );
    expect(screen.getByRole('button')).toHaveAttribute('title', 'Only the author may edit');
    expect(screen.getByRole('button')).toHaveClass('ability-denied');
    await signIn(bob);
    expect(screen.getByRole('button')).toBeEnabled();
    await setReady(false);
    expect(screen.getByRole('button')).toBeDisabled();
  });

  it('updates a form’s validity on the page without emitting a value', async () => {
    const form = new FormGroup({
      a: new FormControl('', Validators.required),
      b: new FormControl(''),
    });
    const changed = jest.fn();
    form.valueChanges.subscribe(changed);
    const { container } = await show(
      `{{ form.valid }}<form [formGroup]="form"><input formControlName="a" GATE /></form>`,
      { form },
    );
    expect(container).toHaveTextContent('true');
    await signIn(bob);
    expect(container).toHaveTextContent('false');
    expect(changed).not.toHaveBeenCalled();
  });

  it('covers controls that join a group later, and lets go when destroyed', async () => {
    const tags = new FormArray([]);
    const { fixture } = await show(`<form [formGroup]="form" GATE></form>`, {
      form: new FormGroup({ tags }),
    });
    tags.push(new FormControl(''));
    await settle();
    expect(tags.at(0).disabled).toBe(true);
    fixture.destroy();
    await settle();
    expect(tags.at(0).disabled).toBe(false);
  });
});

describe('what is inside a locked element', () => {
  it('is disabled when it appears, and let go when it moves out', async () => {
    const isShown = signal(false);
    const { container } = await show(
      `<div GATE>@if (isShown()) { <input data-testid="it" /> }</div>`,
      { isShown },
    );
    isShown.set(true);
    await settle();
    expect(isDisabled()).toBe(true);
    container.append(screen.getByTestId('it'));
    await settle();
    expect(isDisabled()).toBe(false);
  });

  it('opens only when the last of its locks lifts', async () => {
    await show(
      `<div enableIfCan="create" enableIfCanOn="Article"><input GATE data-testid="a" /></div>
       <div GATE><input enableIfCan="create" enableIfCanOn="Article" data-testid="b" /></div>`,
    );
    await signIn(null);
    await signIn(ann);
    expect([isDisabled('a'), isDisabled('b')]).toEqual([true, true]);
    await signIn(bob);
    expect([isDisabled('a'), isDisabled('b')]).toEqual([false, false]);
  });

  it('lets the app’s shortcuts and tooltips through', async () => {
    const seen = jest.fn();
    await show(
      `<p (keydown.control.k)="seen('key')"><a href="/" GATE (mouseenter)="seen('hover')">Edit</a></p>`,
      { seen },
    );
    await userEvent.click(screen.getByRole('link'));
    await userEvent.keyboard('{Control>}k{/Control}');
    expect(seen.mock.calls.flat()).toEqual(['hover', 'key']);
  });

  it('takes no input when its value accessor cannot be disabled', async () => {
    const control = new FormControl(0);
    await show(`<app-stars [formControl]="control" GATE />`, { control });
    await userEvent.click(screen.getByText('Five'));
    expect([control.value, control.disabled]).toEqual([0, true]);
    await signIn(bob);
    await userEvent.click(screen.getByText('Five'));
    expect(control.value).toBe(5);
  });
});

describe('a locked form', () => {
  it.each(['[formGroup]="form" (ngSubmit)', '(ngSubmit)', 'ngNoForm (submit)'])(
    'is neither submitted nor reset: <form %s>',
    async (attributes) => {
      const seen = jest.fn();
      const { container } = await show(
        `<form GATE ${attributes}="seen('submit'); $event.preventDefault()" (reset)="seen('reset')"></form>`,
        { seen, form: new FormGroup({}) },
      );
      const attempt = () => {
        container.querySelector('form').requestSubmit();
        container.querySelector('form').reset();
        return seen.mock.calls.flat();
      };
      expect(attempt()).toEqual([]);
      await signIn(bob);
      expect(attempt()).toEqual(['submit', 'reset']);
    },
  );
});

describe('a host that cannot be locked', () => {
  const LIST = `<ul cdkListbox cdkListboxUseActiveDescendant (cdkListboxValueChange)="picked($event.value)">
    <li cdkOption="a" GATE>A</li><li cdkOption="b" GATE>B</li><li cdkOption="c">C</li>
  </ul>`;

  it('is reported once, with the binding that works, even while allowed', async () => {
    const { errors, provider } = collectErrors();
    await show(LIST, { article: new Article('ann') }, [provider]);
    expect(errors).toMatchObject([
      {
        code: 'invalid-option',
        message: expect.stringContaining(`[cdkOptionDisabled]="!(thing | can: 'action')"`),
      },
    ]);
  });

  it('is reported when it wraps the options of a list outside it', async () => {
    const { errors, provider } = collectErrors();
    await show(`<div cdkListbox><div GATE><p cdkOption="a">A</p></div></div>`, {}, [provider]);
    expect(errors).toMatchObject([{ message: expect.stringContaining('Put it on the list') }]);
  });

  it('is still not picked by its list, while its neighbours are', async () => {
    const picked = jest.fn();
    await show(LIST, { picked }, [collectErrors().provider]);
    for (const option of screen.getAllByRole('option')) {
      option.scrollIntoView = () => undefined;
    }
    for (let step = 0; step < 3; step++) {
      fireEvent.keyDown(screen.getByRole('listbox'), { key: 'ArrowDown', keyCode: 40 });
      await settle();
      fireEvent.keyDown(screen.getByRole('listbox'), { key: 'Enter', keyCode: 13 });
    }
    expect(picked.mock.calls).toEqual([[['c']]]);
  });
});
