import { signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  FormArray,
  FormControl,
  FormGroup,
  FormsModule,
  ReactiveFormsModule,
  Validators,
} from '@angular/forms';
import { MatButtonModule } from '@angular/material/button';
import { MatCheckboxModule } from '@angular/material/checkbox';
import { MatInputModule } from '@angular/material/input';
import { Router, RouterLink } from '@angular/router';
import { render, screen } from '@testing-library/angular';
import userEvent from '@testing-library/user-event';
import { provideAbilities } from 'ng-ability';
import { EnableIfCanDirective } from 'ng-ability/controls';
import {
  ann,
  Article,
  ArticleAbility,
  bob,
  Session,
  setReady,
  settle,
  signIn,
} from '../../../test/app';

async function show(template, componentProperties = {}) {
  const result = await render(
    template.replaceAll('GATE', `enableIfCan="edit" [enableIfCanOn]="article"`),
    {
      imports: [
        EnableIfCanDirective,
        FormsModule,
        ReactiveFormsModule,
        RouterLink,
        MatButtonModule,
        MatInputModule,
        MatCheckboxModule,
      ],
      componentProperties: { article: new Article('bob'), ...componentProperties },
      providers: [provideAbilities(Session, [ArticleAbility])],
      routes: [{ path: 'edit', children: [] }],
    },
  );
  result.fixture.autoDetectChanges();
  await settle();
  return result;
}

const isDisabled = (id = 'it') => screen.getByTestId(id).matches(':disabled, [aria-disabled=true]');

describe('enableIfCan', () => {
  it.each([
    ['a button', `<button GATE ID [disabled]="busy()"></button>`],
    [
      'a button with an attribute binding',
      `<button GATE ID [attr.disabled]="busy() ? '' : null"></button>`,
    ],
    ['a select', `<select GATE ID [disabled]="busy()"></select>`],
    ['a fieldset', `<fieldset GATE [disabled]="busy()"><input ID /></fieldset>`],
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
