import { NgIf } from '@angular/common';
import { ChangeDetectionStrategy, Component, Directive, inject, signal } from '@angular/core';
import { PureAbility } from '@casl/ability';
import { AblePipe } from '@casl/angular';
import { CanActDirective, CanPipe } from 'ng-ability';
import * as dropIn from 'ng-ability/ngx-permissions';
import { HasPermissionDirective } from 'ng-ability/permissions';
import { NgxPermissionsModule, NgxPermissionsService } from 'ngx-permissions';
import { Row, Session } from './policy';

@Directive()
export class Table {
  readonly rows = signal<readonly Row[]>([]);
  /** Changing it refreshes the view, and has no bearing on permissions. */
  readonly unrelated = signal(0);
  protected readonly user = inject(Session).abilityContext;

  signIn(id: number): void {
    this.user.set({ id });
  }
}

@Component({
  selector: 'app-ng-if',
  imports: [NgIf],
  template: `{{ unrelated() }}
    @for (row of rows(); track row.id) {
      <p><b *ngIf="row.authorId === user().id">Edit</b></p>
    }`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NgIfTable extends Table {}

@Component({
  selector: 'app-can-act',
  imports: [CanActDirective],
  template: `{{ unrelated() }}
    @for (row of rows(); track row.id) {
      <p><b *canAct="'edit'; on: row">Edit</b></p>
    }`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class CanActTable extends Table {}

@Component({
  selector: 'app-has-permission',
  imports: [HasPermissionDirective],
  template: `{{ unrelated() }}
    @for (row of rows(); track row.id) {
      <p><b *hasPermission="row.permission">Edit</b></p>
    }`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class HasPermissionTable extends Table {
  override signIn(id: number): void {
    this.user.set({ id, names: [`author:${id}`] });
  }
}

const NGX_TEMPLATE = `{{ unrelated() }}
  @for (row of rows(); track row.id) {
    <p><b *ngxPermissionsOnly="row.permission">Edit</b></p>
  }`;

@Component({
  selector: 'app-ngx',
  imports: [NgxPermissionsModule],
  template: NGX_TEMPLATE,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NgxTable extends Table {
  readonly #permissions = inject(NgxPermissionsService);

  override signIn(id: number): void {
    this.#permissions.loadPermissions([`author:${id}`]);
  }
}

@Component({
  selector: 'app-drop-in',
  imports: [dropIn.NgxPermissionsModule],
  template: NGX_TEMPLATE,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DropInTable extends Table {
  readonly #permissions = inject(dropIn.NgxPermissionsService);

  override signIn(id: number): void {
    this.#permissions.loadPermissions([`author:${id}`]);
  }
}

@Component({
  selector: 'app-can-pipe',
  imports: [CanPipe],
  template: `{{ unrelated() }}
    @for (row of rows(); track row.id) {
      <p>
        @if (row | can: 'edit') {
          <b>Edit</b>
        }
      </p>
    }`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class CanPipeTable extends Table {}

@Component({
  selector: 'app-casl-pipe',
  imports: [AblePipe],
  template: `{{ unrelated() }}
    @for (row of rows(); track row.id) {
      <p>
        @if ('edit' | able: row) {
          <b>Edit</b>
        }
      </p>
    }`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class CaslPipeTable extends Table {
  readonly #ability = inject(PureAbility);

  override signIn(id: number): void {
    this.#ability.update([{ action: 'edit', subject: Row, conditions: { authorId: id } }]);
    // CASL's pipe does not mark an OnPush view when the rules change.
    this.unrelated.update((count) => count + 1);
  }
}
