// An app that keeps its own service and guard, and whose records are plain JSON.
import { NgTemplateOutlet } from '@angular/common';
import { Component, contentChild, inject, Injectable, TemplateRef } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { CanActDirective, NgAbilityService } from 'ng-ability';
import { ability } from '../../../../test/app';
import { inspect, isolateInspector, logged } from '../../../../test/inspected-app';

isolateInspector();

@Injectable({ providedIn: 'root' })
class Access {
  readonly #abilities = inject(NgAbilityService);
  holds(action) {
    return this.#abilities.can('Report', action);
  }
}

async function show(component) {
  const fixture = TestBed.createComponent(component);
  await fixture.whenStable();
  fixture.detectChanges();
  return fixture.nativeElement;
}

it('names the component behind the app’s service', async () => {
  @Component({
    template: `@if (access.holds('print')) {
        Print
      }
      {{ showsExport() }}`,
  })
  class Toolbar {
    access = inject(Access);
    showsExport() {
      return this.access.holds('export');
    }
  }
  inspect([ability('Report')]);
  await show(Toolbar);
  expect(logged().map(({ source }) => source.label)).toEqual([
    'code in Toolbar via Access.holds',
    'code in Toolbar.showsExport via Access.holds',
  ]);
});

it('names the component that declares a directive, not the one that renders it', async () => {
  @Component({
    selector: 'app-tabs',
    imports: [NgTemplateOutlet],
    template: '<ng-container [ngTemplateOutlet]="tab()" />',
  })
  class Tabs {
    tab = contentChild(TemplateRef);
  }
  @Component({
    imports: [CanActDirective, Tabs],
    template: `<app-tabs
      ><ng-template><i *canAct="'read'; on: 'Report'"></i></ng-template
    ></app-tabs>`,
  })
  class Settings {}
  inspect([ability('Report')]);
  await show(Settings);
  expect(logged().map(({ source }) => source.label)).toEqual(['*canAct in Settings']);
});

it('keeps apart the records of two tables that have the same id', async () => {
  @Component({
    imports: [CanActDirective],
    template: `
      <i *canAct="'edit'; on: 'Kept'; with: house">house</i>
      <i *canAct="'edit'; on: 'Kept'; with: boat">boat</i>
      <i *canAct="'edit'; on: 'Kept'; with: fullerBoat">boat</i>
    `,
  })
  class Page {
    house = { id: 4, keeper: 'bob', street: 'Elm' };
    boat = { id: 4, keeper: 'ann', colour: 'red' };
    fullerBoat = { ...this.boat, length: 9 };
  }
  inspect([ability('Kept', (user, _action, record) => record.keeper === user.id)]);
  expect(await show(Page)).toHaveTextContent('boatboat');
  expect(logged().map(({ outcome }) => outcome)).toEqual(['denied', 'allowed']);
});
