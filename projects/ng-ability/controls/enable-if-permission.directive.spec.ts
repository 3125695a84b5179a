import { Component, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { NgAbilityService } from 'ng-ability';
import { EnableIfCanDirective, EnableIfPermissionDirective } from 'ng-ability/controls';
import { strictSetUp } from '../../../test/authorized-app';
import { inBothBuilds } from '../../../test/build-modes';
import { pause } from '../../../test/routed-app';
import { takeConsole } from '../../../test/strict-console';

const rule = { any: ['report.view'], none: 'TRIAL' };

async function mount(template, roles) {
  const user = signal({ id: 1, roles });
  TestBed.configureTestingModule({ providers: [strictSetUp({ user: () => user })] });
  const imports = [EnableIfCanDirective, EnableIfPermissionDirective, ReactiveFormsModule];
  const fixture = TestBed.createComponent(Component({ template, imports })(class {}));
  const control = new FormControl('');
  Object.assign(fixture.componentInstance, { rule, control });
  fixture.autoDetectChanges();
  await pause();
  return { user, control, find: (selector) => fixture.nativeElement.querySelector(selector) };
}

inBothBuilds((isDevelopment) => {
  it('locks a button, a form control and a widget by a whole rule, and follows the user', async () => {
    const { user, control, find } = await mount(
      `<button [enableIfPermission]="rule" #lock="enableIfPermission" [title]="lock.decision().reason ?? ''"></button>
      <input [formControl]="control" [enableIfPermission]="rule" />
      <div [enableIfPermission]="rule" enableIfPermissionStrict></div>`,
      ['report.view', 'TRIAL'],
    );
    const locked = () => [
      find('button').disabled,
      control.disabled,
      find('div').hasAttribute('inert'),
    ];
    expect([locked(), find('button').title]).toEqual([
      [true, true, true],
      'Not for holders of TRIAL',
    ]);
    expect(find('button')).toHaveClass('ability-denied');
    user.set({ id: 1, roles: ['report.view'] });
    await pause();
    expect(locked()).toEqual([false, false, false]);
  });

  it('is needed for a rule: enableIfCan and can() deny a list with another key', async () => {
    const { find } = await mount(
      `<button [enableIfCan]="rule" enableIfCanOn="permission"></button>`,
      ['report.view'],
    );
    const can = (action) => TestBed.inject(NgAbilityService).can('permission', action);
    const { any } = rule;
    expect([
      find('button').disabled,
      can({ any, signedIn: false }),
      can({ any, all: undefined }),
    ]).toEqual([true, false, true]);
    const advice = takeConsole().filter((it) => it.includes('enableIfPermission'));
    expect(advice).toHaveLength(isDevelopment ? 2 : 0);
  });
});
