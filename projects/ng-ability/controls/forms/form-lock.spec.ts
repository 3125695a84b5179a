import { Component, forwardRef } from '@angular/core';
import {
  FormArray,
  FormControl,
  FormGroup,
  NG_VALUE_ACCESSOR,
  ReactiveFormsModule,
  Validators,
} from '@angular/forms';
import { render, screen } from '@testing-library/angular';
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
  registerOnChange = () => undefined;
  registerOnTouched = () => undefined;
  setDisabledState = (isDisabled) => this.group[isDisabled ? 'disable' : 'enable']();
}

/** The user is the list of what they may do, and starts out allowed to edit. */
async function show(controls, content = '<input formControlName="title" />') {
  const form = new FormGroup(controls);
  const { fixture } = await render(
    `<form [formGroup]="form" enableIfCan="edit" enableIfCanOn="Bill">${content}</form>`,
    {
      imports: [ReactiveFormsModule, EnableIfCanDirective, Account],
      componentProperties: { form },
      providers: [
        provideAbilities(Session, [
          ability('Bill', (user, action) => (user.may ?? ['edit']).includes(action)),
        ]),
      ],
    },
  );
  fixture.autoDetectChanges();
  await settle();
  return form;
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
