import { ChangeDetectionStrategy, Component, forwardRef, signal } from '@angular/core';
import {
  ControlContainer,
  FormArray,
  FormControl,
  FormGroup,
  FormGroupDirective,
  NG_VALUE_ACCESSOR,
  ReactiveFormsModule,
  Validators,
} from '@angular/forms';
import { MatSliderModule } from '@angular/material/slider';
import { fireEvent, render, screen } from '@testing-library/angular';
import userEvent from '@testing-library/user-event';
import { provideAbilities } from 'ng-ability';
import { EnableIfCanDirective } from 'ng-ability/controls';
import { ability, Session, setReady, settle, signIn } from '../../../../test/app';

@Component({
  selector: 'app-account',
  imports: [ReactiveFormsModule, EnableIfCanDirective],
  providers: [{ provide: NG_VALUE_ACCESSOR, multi: true, useExisting: forwardRef(() => Account) }],
  template: `<div [formGroup]="group">
    <input aria-label="Holder" formControlName="holder" />
    <input aria-label="Number" formControlName="number" enableIfCan="pay" enableIfCanOn="Bill" />
  </div>`,
})
class Account {
  group = new FormGroup({ holder: new FormControl(''), number: new FormControl('') });
  writeValue = () => undefined;
  registerOnChange = (notify) => this.group.valueChanges.subscribe(notify);
  registerOnTouched = () => undefined;
  setDisabledState = (isDisabled) => this.group[isDisabled ? 'disable' : 'enable']();
}

@Component({
  selector: 'app-title',
  imports: [ReactiveFormsModule, EnableIfCanDirective],
  viewProviders: [{ provide: ControlContainer, useExisting: FormGroupDirective }],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<input formControlName="title" enableIfCan="pay" enableIfCanOn="Bill" />`,
})
class Title {}

@Component({
  selector: 'app-stars',
  providers: [{ provide: NG_VALUE_ACCESSOR, multi: true, useExisting: forwardRef(() => Stars) }],
  template: `<button type="button" (click)="notify(5)">Five</button>`,
})
class Stars {
  notify;
  writeValue = () => undefined;
  registerOnChange = (notify) => (this.notify = notify);
  registerOnTouched = () => undefined;
}

@Component({
  selector: 'app-locked',
  imports: [EnableIfCanDirective],
  template: `<div enableIfCan="pay" enableIfCanOn="Bill"><ng-content /></div>`,
})
class Locked {}

const EDIT = 'enableIfCan="edit" enableIfCanOn="Bill"';

/** The user is the list of what they may do, and starts out allowed to edit. */
async function show(controls, content = '<input formControlName="title" />') {
  const form = new FormGroup(controls);
  await showPage(`<form [formGroup]="form" ${EDIT}>${content}</form>`, { form });
  return form;
}

async function showPage(template, componentProperties = {}) {
  const { fixture } = await render(template, {
    imports: [
      ReactiveFormsModule,
      MatSliderModule,
      EnableIfCanDirective,
      Account,
      Title,
      Stars,
      Locked,
    ],
    componentProperties,
    providers: [
      provideAbilities(Session, [
        ability('Bill', (user, action) => (user.may ?? ['edit']).includes(action)),
      ]),
    ],
  });
  fixture.autoDetectChanges();
  await settle();
}

const allow = (...may) => signIn({ may });

describe('a locked form', () => {
  it('keeps a lock inside a composite accessor when its own lifts', async () => {
    await show({ account: new FormControl() }, '<app-account formControlName="account" />');
    const enabled = () => screen.getAllByRole('textbox').map((it) => it.matches(':enabled'));
    await allow();
    expect(enabled()).toEqual([false, false]);
    await allow('edit');
    expect(enabled()).toEqual([true, false]);
    await allow('pay');
    expect(enabled()).toEqual([false, false]);
    await allow('pay', 'edit');
    expect(enabled()).toEqual([true, true]);
  });

  it('keeps its whole value beside an empty array and an empty group', async () => {
    const form = await show({
      title: new FormControl('Rent'),
      tags: new FormArray([]),
      more: new FormGroup({}),
    });
    await allow();
    expect([form.status, form.value]).toEqual(['DISABLED', { title: 'Rent', tags: [], more: {} }]);
  });

  it('stays dirty and touched, and emits nothing, while the context reloads', async () => {
    const form = await show({ title: new FormControl('') });
    await userEvent.type(screen.getByRole('textbox'), 'Unsaved{Tab}');
    const emitted = jest.fn();
    form.events.subscribe(emitted);
    for (const isReady of [false, true]) {
      await setReady(isReady);
      expect([form.enabled, form.dirty, form.touched]).toEqual([isReady, true, true]);
    }
    expect(emitted).not.toHaveBeenCalled();
  });

  it('gets a server’s error back, and asks no asynchronous validator again', async () => {
    const isFree = jest.fn(async () => null);
    const form = await show({ title: new FormControl('Rent', Validators.required, isFree) });
    form.get('title').setErrors({ taken: true });
    isFree.mockClear();
    await allow();
    await allow('edit');
    expect([form.status, form.get('title').errors]).toEqual(['INVALID', { taken: true }]);
    expect(isFree).not.toHaveBeenCalled();
  });

  it('validates a value that arrived under the lock', async () => {
    const form = await show({
      title: new FormControl('', null, async ({ value }) => (value ? { taken: true } : null)),
    });
    await allow();
    form.patchValue({ title: 'Rent' });
    await allow('edit');
    expect(form.get('title').errors).toEqual({ taken: true });
  });

  it('follows a swapped group into an OnPush field', async () => {
    const group = () => new FormGroup({ title: new FormControl('') });
    const form = signal(group());
    const first = form();
    await showPage(`<form [formGroup]="form()"><app-title /></form>`, { form });
    form.set(group());
    await settle();
    expect(screen.getByRole('textbox')).toBeDisabled();
    expect(first.enabled).toBe(true);
  });

  it('blocks the buttons of an accessor that cannot be disabled', async () => {
    const form = await show({ stars: new FormControl(1) }, '<app-stars formControlName="stars" />');
    await allow();
    await userEvent.click(screen.getByRole('button'));
    expect(form.value).toEqual({ stars: 1 });
    await allow('edit');
    await userEvent.click(screen.getByRole('button'));
    expect(form.value).toEqual({ stars: 5 });
  });

  it('is not submitted when a lock inside it covers every field', async () => {
    const saved = jest.fn();
    await showPage(
      `<form [formGroup]="form" (ngSubmit)="saved()">
        <ng-container [formGroup]="form" ${EDIT}><input formControlName="title" /></ng-container>
        <button>Save</button>
      </form>`,
      { form: new FormGroup({ title: new FormControl('') }), saved },
    );
    for (const may of [[], ['edit']]) {
      await allow(...may);
      await userEvent.click(screen.getByRole('button'));
      expect(saved).toHaveBeenCalledTimes(may.length);
    }
  });

  it('corrects what subscribers heard under the lock', async () => {
    const form = await show(
      {
        title: new FormControl('', null, async ({ value }) => (value ? { taken: true } : null)),
        note: new FormControl(''),
      },
      '<app-title />',
    );
    const heard = {};
    form.valueChanges.subscribe((value) => Object.assign(heard, { value }));
    form.statusChanges.subscribe((status) => Object.assign(heard, { status }));
    form.patchValue({ title: 'Rent' });
    expect(heard).toEqual({ value: { note: '' }, status: 'VALID' });
    await allow('edit', 'pay');
    expect(heard).toEqual({ value: { title: 'Rent', note: '' }, status: 'INVALID' });
  });

  it('gives a control back to a second group that has it', async () => {
    const form = await show({ title: new FormControl('Rent') });
    const other = new FormGroup({ title: form.get('title'), sum: new FormControl(1) });
    await allow();
    other.patchValue({ sum: 2 });
    await allow('edit');
    expect(other.value).toEqual({ title: 'Rent', sum: 2 });
  });

  it('keeps an accessor’s echo from a later submit', async () => {
    const account = new FormControl(null, { updateOn: 'submit' });
    const form = await show({ account }, '<app-account formControlName="account" />');
    await allow();
    await allow('edit');
    fireEvent.submit(document.querySelector('form'));
    expect([form.value, form.dirty]).toEqual([{ account: null }, false]);
  });

  it.each([
    ['fieldset', 'type="button"'],
    ['div', ''],
  ])('leaves Cancel usable in a bound %s', async (tag, type) => {
    const cancel = jest.fn();
    await showPage(
      `<${tag} [formGroup]="form" ${EDIT}><button ${type} (click)="cancel()">Cancel</button></${tag}>`,
      { form: new FormGroup({}), cancel },
    );
    await allow();
    await userEvent.click(screen.getByRole('button'));
    expect(cancel).toHaveBeenCalledTimes(1);
  });

  it('frees a slider that started out projected into a lock', async () => {
    await showPage(`<app-locked><mat-slider><input matSliderThumb /></mat-slider></app-locked>`);
    expect(screen.getByRole('slider')).toBeDisabled();
    await allow('pay');
    expect(screen.getByRole('slider')).toBeEnabled();
    expect(document.querySelector('mat-slider')).not.toHaveClass('mdc-slider--disabled');
  });

  it('leaves nothing of its own on the controls', async () => {
    const form = await show({ title: new FormControl('') });
    const members = () => [form, form.get('title')].map((it) => Object.keys(it).sort());
    const before = members();
    await allow();
    await allow('edit');
    expect(members()).toEqual(before);
    expect(Object.hasOwn(form, 'disable')).toBe(false);
  });
});
