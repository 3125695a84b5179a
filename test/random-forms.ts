// Random forms, which show with `enableIfCan` on every part or as their twin without it.
import { Component, forwardRef, inject, input, signal } from '@angular/core';
import {
  ControlContainer,
  FormArray,
  FormControl,
  FormGroup,
  FormsModule,
  NG_VALUE_ACCESSOR,
  NgForm,
  ReactiveFormsModule,
  Validators,
} from '@angular/forms';
import fc from 'fast-check';
import { EnableIfCanDirective } from 'ng-ability/controls';

const leaves = fc.record({
  kind: fc.constantFrom('input', 'input', 'composite', 'echoing composite'),
  rule: fc.constantFrom('none', 'required', 'async'),
  isDisabled: fc.constantFrom(false, false, false, true),
});
const branches = (depth) =>
  fc.record({
    kind: fc.constantFrom('group', 'array'),
    rule: fc.constantFrom('none', 'none', 'required', 'async'),
    children: fc.array(parts(depth - 1), { maxLength: 3 }),
  });
export const parts = (depth) => (depth ? fc.oneof(leaves, branches(depth)) : leaves);
export const reactiveForms = branches(3).map((it) => ({ ...it, kind: 'group' }));

export const childrenOf = (control) => Object.values<never>(control.controls ?? {});
export const flatten = (control) => [control, ...childrenOf(control).flatMap(flatten)];

const noBad = (control) => (JSON.stringify(control.value)?.includes('bad') ? { bad: true } : null);

/** Builds a control. Its `id` is the action of its lock. */
export function buildControl({ kind, rule, isDisabled, children }, nextId) {
  const id = nextId();
  const built = children?.map((child) => buildControl(child, nextId));
  const options = {
    validators: rule === 'required' ? (built ? noBad : Validators.required) : null,
    asyncValidators: rule === 'async' ? async (control) => noBad(control) : null,
  };
  const control =
    kind === 'group'
      ? new FormGroup(Object.fromEntries(built.map((it) => [it.id, it])), options)
      : kind === 'array'
        ? new FormArray(built, options)
        : new FormControl({ value: '', disabled: isDisabled }, options);
  return Object.assign(control, { id, kind });
}

/** The components of one of the two apps. */
export function formComponents(hasLocks) {
  const lock = (id) => (hasLocks ? `[enableIfCan]="${id}" enableIfCanOn="Part"` : '');
  const imports = [FormsModule, ReactiveFormsModule, EnableIfCanDirective];

  @Component({
    selector: 'app-composite',
    imports,
    providers: [
      { provide: NG_VALUE_ACCESSOR, multi: true, useExisting: forwardRef(() => Composite) },
    ],
    template: String.raw`<div [formGroup]="group">
      <input formControlName="text" [attr.data-id]="id() + ' inner'" ${lock("id() + ' inner'")} />
    </div>`,
  })
  class Composite {
    id = input();
    echoes = input(false);
    group = new FormGroup({ text: new FormControl('') });
    writeValue = (text) => this.group.setValue({ text }, { emitEvent: false });
    /** In the app without locks, the test drops the values that a lock has to ignore. */
    isIgnored = () => false;
    registerOnChange = (notify) =>
      this.group.valueChanges.subscribe(
        () => this.isIgnored() || notify(this.group.getRawValue().text),
      );
    registerOnTouched = () => undefined;
    setDisabledState(isDisabled) {
      this.group[isDisabled ? 'disable' : 'enable']({ emitEvent: this.echoes() });
    }
  }

  @Component({
    selector: 'app-part',
    imports: [imports, Composite, forwardRef(() => Part)],
    template: String.raw`@let it = control();
      @if (it.kind === 'input') {
        <input [formControl]="it" [attr.data-id]="it.id" ${lock('it.id')} />
      } @else if (it.controls) {
        <div [formGroup]="it" ${lock('it.id')}></div>
        @for (child of children(shape()); track child) {
          <app-part [control]="child" [shape]="shape()" />
        }
      } @else {
        <app-composite
          [formControl]="it"
          [id]="it.id"
          [echoes]="it.kind !== 'composite'"
          ${lock('it.id')}
        />
      }`,
  })
  class Part {
    control = input<never>();
    /** Changes when a control is added or removed. */
    shape = input(0);
    children = () => childrenOf(this.control());
  }

  const field = (id) =>
    `@if (!state().gone.includes('${id}')) {
      <input name="${id}" data-id="${id}" ngModel required [disabled]="state().off.includes('${id}')" ${lock(`'${id}'`)} />
    }`;

  @Component({
    selector: 'app-subform',
    host: { 'data-has-locks': `${hasLocks}` },
    imports,
    viewProviders: [{ provide: ControlContainer, useFactory: () => inject(NgForm) }],
    template: field('e').replace(lock("'e'"), ''),
  })
  class Subform {
    state = input<never>();
  }

  @Component({
    imports: [imports, Subform],
    template: String.raw`<form ${lock("'form'")}>
      ${field('a')} ${field('b')}
      <div ngModelGroup="group" ${lock("'group'")}>${field('c')} ${field('d')}</div>
      <app-subform [state]="state()" />
    </form>`,
  })
  class TemplateForm {
    state = signal({ gone: [], off: [] });
  }

  return { Part, TemplateForm };
}
