import { TestBed } from '@angular/core/testing';
import { FormArray, NgControl, NgForm } from '@angular/forms';
import { By } from '@angular/platform-browser';
import fc from 'fast-check';
import { ability, Session, setUp } from '../../../../test/app';
import {
  buildControl,
  childrenOf,
  flatten,
  formComponents,
  parts,
  reactiveForms,
} from '../../../../test/random-forms';

const [locked, plain] = [formComponents(true), formComponents(false)];
const settings = { seed: Number(process.env.SEED ?? 10), numRuns: Number(process.env.RUNS ?? 200) };

const stateOf = (form) =>
  flatten(form).map(({ id, value, status, disabled, dirty, touched }) => ({
    id,
    value,
    status,
    disabled,
    dirty,
    touched,
  }));
const flagsOf = (form) => flatten(form).map(({ dirty, touched }) => ({ dirty, touched }));
// An accessor that echoes during a group's `disable()` makes Angular itself leave it enabled.
const contradictsItself = (it) =>
  it.enabled && childrenOf(it).length > 0 && childrenOf(it).every((child) => child.disabled);
const fill = (control, text) =>
  control instanceof FormArray
    ? control.controls.map((it) => fill(it, text))
    : control.controls
      ? Object.fromEntries(
          Object.entries(control.controls).map(([key, it]) => [key, fill(it, text)]),
        )
      : text;

const CALLS = {
  disable: (it, options) => it.disable(options),
  enable: (it, options) => it.enable(options),
  setValue: (it, options, text) => it.patchValue(fill(it, text), options),
  reset: (it, options) => it.reset(undefined, options),
  resetTo: (it, options, text) => it.reset(fill(it, { value: text, disabled: !text }), options),
  dirty: (it, options) => it.markAsDirty(options),
  pristine: (it, options) => it.markAsPristine(options),
  touch: (it, options) => it.markAsTouched(options),
  touchAll: (it, options) => it.markAllAsTouched(options),
  untouch: (it, options) => it.markAsUntouched(options),
  serverError: (it, options, text) => it.setErrors(text ? { text } : null, options),
  validate: (it, options) => it.updateValueAndValidity(options),
};

const steps = (...more) =>
  fc.array(
    fc.record({
      name: fc.constantFrom('lock', 'lock', 'lock', 'lock', 'type', ...Object.keys(CALLS), ...more),
      pick: fc.nat(40),
      emitEvent: fc.boolean(),
      text: fc.constantFrom('', 'good', 'bad'),
      part: parts(1),
    }),
    { maxLength: 25, size: 'max' },
  );

/** Runs the steps on a form with locks and on its twin, and compares the two as it goes. */
async function compare({ create, restructure, innerIds }, startsLocked, sequence) {
  TestBed.resetTestingModule();
  setUp([ability('Part', (denied, id) => !denied.includes(id))]);
  const denied = TestBed.inject(Session).abilityContext;
  denied.set(startsLocked);
  const apps = [create(locked), create(plain)];
  const [app, twin] = apps;
  const settle = async () => {
    for (let round = 0; round < 3; round++) {
      apps.forEach(({ fixture }) => fixture.detectChanges());
      for (let turn = 0; turn < 12; turn++) await Promise.resolve();
    }
  };
  const field = ({ fixture }, id) =>
    fixture.nativeElement.querySelector(`[data-id="${id}"], [data-id="${id} inner"]`);
  const idOf = (control) =>
    control.id ??
    Object.keys(control.parent?.controls ?? { form: 0 }).find(
      (key) => !control.parent || control.parent.controls[key] === control,
    );
  const isDenied = (control) =>
    !!control && ((denied() as string[]).includes(idOf(control)) || isDenied(control.parent));
  const assertHeld = () =>
    expect(
      flatten(app.form)
        .filter((it) => isDenied(it) && it.enabled)
        .map(idOf),
    ).toEqual([]);

  let events = 0;
  app.form.events.subscribe(() => events++);
  await settle();
  flatten(app.form).forEach((control) => control.events.subscribe(() => events++));
  const setDenied = async (ids) => {
    const before = events;
    // A lifting lock corrects what the app's own calls emitted under it.
    const mayCorrect = before > 0 && ids.length <= (denied() as string[]).length;
    denied.set(ids);
    await settle();
    expect(mayCorrect ? before : events).toBe(before);
  };

  for (const { name, pick, emitEvent, text, part } of sequence) {
    const targets = apps.map(({ form }) => flatten(form)).map((all) => all[pick % all.length]);
    const id = idOf(targets[0]);
    if (name === 'lock') {
      const key =
        innerIds && !emitEvent && targets[0].kind.includes('composite') ? `${id} inner` : id;
      const ids = denied() as string[];
      await setDenied(
        ids.includes(key)
          ? ids.filter((it) => it !== key)
          : [...ids, key].filter((it) => it !== 'e'),
      );
    } else if (name === 'type') {
      for (const input of field(app, id)?.disabled === false
        ? apps.map((it) => field(it, id))
        : []) {
        input.value = text;
        input.dispatchEvent(new Event('input'));
        input.dispatchEvent(new Event('blur'));
      }
    } else if (CALLS[name]) {
      for (const it of twin.fixture.debugElement.queryAll(By.css('app-composite'))) {
        it.componentInstance.isIgnored = () => isDenied(it.injector.get(NgControl).control);
      }
      targets.forEach((control) => CALLS[name](control, { emitEvent }, text));
      assertHeld();
      fc.pre(!flatten(twin.form).some(contradictsItself));
    } else {
      apps.forEach((it, at) => restructure(it, name, targets[at], { pick, emitEvent, part }));
    }
    await settle();
    assertHeld();
    const open = [...app.fixture.nativeElement.querySelectorAll('input:enabled')].map(
      (it) => it.dataset.id,
    );
    expect(open.filter((it) => (denied() as string[]).includes(it))).toEqual([]);
    expect(flagsOf(app.form)).toEqual(flagsOf(twin.form));
  }

  await setDenied([]);
  expect(stateOf(app.form)).toEqual(stateOf(twin.form));
  const [ours, theirs] = apps.map(({ fixture }) =>
    [...fixture.nativeElement.querySelectorAll('input')].map(({ value, disabled }) => [
      value,
      disabled,
    ]),
  );
  expect(ours).toEqual(theirs);
}

it('leaves a reactive form as its twin that was never locked', async () => {
  await fc.assert(
    fc.asyncProperty(
      reactiveForms,
      fc.subarray(['0', '1', '2']),
      steps('add', 'add', 'remove'),
      (spec, startsLocked, sequence) =>
        compare(
          {
            innerIds: true,
            create: ({ Part }) => {
              let count = 0;
              const build = (part) => buildControl(part, () => `${count++}`);
              const [fixture, form] = [TestBed.createComponent(Part), build(spec)];
              fixture.componentRef.setInput('control', form);
              return { fixture, form, build };
            },
            restructure: ({ fixture, build }, name, target, { pick, emitEvent, part }) => {
              const isArray = target instanceof FormArray;
              const child =
                name === 'add' ? build(part) : childrenOf(target)[pick % childrenOf(target).length];
              if (target.controls && child && name === 'add') {
                target[isArray ? 'insert' : 'addControl'](isArray ? 0 : child.id, child, {
                  emitEvent,
                });
              } else if (child && name === 'remove') {
                const key = isArray ? target.controls.indexOf(child) : child.id;
                target[isArray ? 'removeAt' : 'removeControl'](key, { emitEvent });
              }
              fixture.componentRef.setInput('shape', fixture.componentInstance.shape() + 1);
            },
          },
          startsLocked,
          sequence,
        ),
    ),
    settings,
  );
}, 120_000);

it('leaves a template-driven form as its twin that was never locked', async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.subarray(['form', 'group', 'a', 'c']),
      steps('off', 'off', 'gone'),
      (startsLocked, sequence) =>
        compare(
          {
            innerIds: false,
            create: ({ TemplateForm }) => {
              const fixture = TestBed.createComponent(TemplateForm);
              return {
                fixture,
                form: fixture.debugElement.query(By.directive(NgForm)).injector.get(NgForm).form,
              };
            },
            restructure: ({ fixture }, name, _target, { pick }) =>
              fixture.componentInstance.state.update((state) => {
                const [id, ids] = ['abcde'[pick % 5], state[name]];
                return {
                  ...state,
                  [name]: ids.includes(id) ? ids.filter((it) => it !== id) : [...ids, id],
                };
              }),
          },
          startsLocked,
          sequence,
        ),
    ),
    settings,
  );
}, 120_000);
