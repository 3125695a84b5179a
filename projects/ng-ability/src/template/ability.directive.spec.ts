import {
  Component,
  Directive,
  inject,
  Input,
  input,
  signal,
  type TemplateRef,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { AbilityDirective, NgAbilityService, pending, withDecisionListener } from 'ng-ability';
import { PermissionService } from 'ng-ability/permissions';
import { provideAbilityTesting } from 'ng-ability/testing';
import { throwError } from 'rxjs';
import { ability, collectErrors } from '../../../../test/app';
import { strictSetUp } from '../../../../test/authorized-app';
import { inBothBuilds } from '../../../../test/build-modes';
import { pause } from '../../../../test/routed-app';
import { takeConsole } from '../../../../test/strict-console';

@Directive({ selector: '[ifAllowed]' })
class IfAllowed extends AbilityDirective {
  @Input() ifAllowed;
  @Input() ifAllowedElse: TemplateRef<unknown>;
  @Input() ifAllowedPending: TemplateRef<unknown>;
  permissions = inject(PermissionService);
  check = () => this.permissions.explain(`${this.ifAllowed.action}_${this.ifAllowed.type}`);
  override templates = () => ({ else: this.ifAllowedElse, pending: this.ifAllowedPending });
}

/** It gives a boolean, and takes a signal input. */
@Directive({ selector: '[unlessOwner]' })
class UnlessOwner extends AbilityDirective {
  unlessOwner = input();
  abilities = inject(NgAbilityService);
  check = () => !this.abilities.can('Doc', 'own', this.unlessOwner());
}

/** It takes its whole check as an input. */
@Directive({ selector: '[ifTrue]' })
class IfTrue extends AbilityDirective {
  @Input() ifTrue;
  @Input() ifTrueElse = () => undefined;
  permissions = inject(PermissionService);
  check = () => this.ifTrue(this.permissions);
  override templates = () => ({ else: this.ifTrueElse() });
}

function mount(template, providers, fields = {}) {
  TestBed.configureTestingModule({ providers });
  const host = Component({ template, imports: [IfAllowed, IfTrue, UnlessOwner] })(class {});
  const fixture = TestBed.createComponent(host);
  Object.assign(fixture.componentInstance, fields);
  fixture.autoDetectChanges();
  return async () => (await pause(), fixture.nativeElement.textContent.trim());
}

inBothBuilds(() => {
  it('follows the user and its inputs, and gives else the decision', async () => {
    const [user, action] = [signal(undefined), signal('view')];
    const text = mount(
      `<b *ifAllowed="{ action: action(), type: 'tag' }; else no; pending: wait">tags</b>
      <ng-template #no let-decision>{{ decision.reason }}</ng-template>
      <ng-template #wait>wait</ng-template>`,
      [strictSetUp({ user: () => user })],
      { action },
    );
    expect(await text()).toBe('wait');
    user.set({ id: 1, roles: ['view_tag'] });
    expect(await text()).toBe('tags');
    action.set('add');
    expect(await text()).toBe('Needs add_tag');
  });

  it('shows nothing for a negated boolean until the user has loaded', async () => {
    const user = signal(undefined);
    const abilities = [ability('Doc', (it, _action, owner) => it.id === owner)];
    const text = mount(`<b *unlessOwner="1">ask</b>`, [
      strictSetUp({ user: () => user, abilities }),
    ]);
    expect(await text()).toBe('');
    user.set({ id: 2 });
    expect(await text()).toBe('ask');
    user.set({ id: 1 });
    expect(await text()).toBe('');
  });

  it('shows nothing for a negated boolean while an ability waits, or once it has failed', async () => {
    const answer = signal<() => boolean>(pending);
    const abilities = [ability('Doc', () => answer()())];
    const text = mount(`<b *unlessOwner="1">ask</b>`, [
      strictSetUp({ user: () => signal({ id: 2 }), abilities }),
      collectErrors().provider,
    ]);
    expect(await text()).toBe('');
    answer.set(() => false);
    expect(await text()).toBe('ask');
    answer.set(() => {
      throw new Error('Broken');
    });
    expect(await text()).toBe('');
  });

  it('shows nothing for a negated permission if the user has failed to load', async () => {
    const text = mount(
      `<b *ifTrue="isNoTrial">paid</b>`,
      [strictSetUp({ user: () => throwError(() => ({ status: 500 })) }), collectErrors().provider],
      { isNoTrial: (permissions) => !permissions.has('TRIAL') },
    );
    expect(await text()).toBe('');
    takeConsole();
  });

  it('follows a signal that its templates read', async () => {
    const explains = signal(false);
    const text = mount(
      `<b *ifTrue="never; else: orNothing(why)"></b><ng-template #why>why</ng-template>`,
      [strictSetUp({ user: () => signal({ id: 1 }) })],
      { never: () => false, orNothing: (template) => () => (explains() ? template : undefined) },
    );
    expect(await text()).toBe('');
    explains.set(true);
    expect(await text()).toBe('why');
  });

  it('checks once for each row, as the source of its checks', async () => {
    const [user, unrelated] = [signal({ id: 1 }), signal(0)];
    const [can, listener] = [jest.fn(() => false), jest.fn()];
    const text = mount(
      `{{ unrelated() }} @for (row of rows; track row) { <b *unlessOwner="row"></b> }`,
      [
        strictSetUp({ user: () => user, abilities: [ability('Doc', can)] }, [
          withDecisionListener(listener),
        ]),
      ],
      { unrelated, rows: [1, 2, 3] },
    );
    const counts = [];
    for (const change of [() => undefined, () => unrelated.set(1), () => user.set({ id: 2 })]) {
      change();
      await text();
      counts.push(can.mock.calls.splice(0).length);
    }
    expect(counts).toEqual([3, 0, 3]);
    expect(new Set(listener.mock.calls.map(([record]) => record.source))).toEqual(
      new Set(['directive']),
    );
  });
});

it('tells a spec without a set-up which line it needs, and that line is enough', async () => {
  const template = `<b *ifAllowed="{ action: 'view', type: 'tag' }">tags</b>`;
  expect(await mount(template, [])()).toBe('');
  expect(takeConsole()).toEqual([expect.stringContaining('provideAbilityTesting()')]);
  TestBed.resetTestingModule();
  expect(await mount(template, [provideAbilityTesting({ mode: 'allow' })])()).toBe('tags');
});

it('refuses a subclass that would miss changes of its inputs', () => {
  @Directive({ selector: '[forgetful]' })
  class Forgetful extends AbilityDirective {
    @Input() forgetful;
    check = () => true;
    // eslint-disable-next-line @angular-eslint/no-empty-lifecycle-method
    override ngOnChanges() {}
  }
  const host = Component({ template: '<b *forgetful="1"></b>', imports: [Forgetful] })(class {});
  expect(() => TestBed.createComponent(host).detectChanges()).toThrow('super.ngOnChanges(changes)');
});

it('takes a subclass with its own ngOnChanges, though no input is bound', () => {
  @Directive({ selector: '[always]' })
  class Always extends AbilityDirective {
    check = () => true;
    override ngOnChanges(changes) {
      super.ngOnChanges(changes);
    }
  }
  TestBed.configureTestingModule({ providers: [provideAbilityTesting()] });
  const fixture = TestBed.createComponent(
    Component({ template: '<b *always>shown</b>', imports: [Always] })(class {}),
  );
  fixture.detectChanges();
  expect(fixture.nativeElement).toHaveTextContent('shown');
});

it('warns of a check that gives a promise, and hides the content', async () => {
  const text = mount(`<b *ifTrue="later">shown</b>`, [provideAbilityTesting()], {
    later: async () => true,
  });
  expect(await text()).toBe('');
  expect(takeConsole()).toEqual([expect.stringContaining('check() of IfTrue gave a promise')]);
});
