import { ChangeDetectionStrategy, Component, viewChild } from '@angular/core';
import { DeferBlockBehavior, TestBed } from '@angular/core/testing';
import { MATERIAL_ANIMATIONS } from '@angular/material/core';
import { MatInputModule } from '@angular/material/input';
import { MatMenu, MatMenuModule } from '@angular/material/menu';
import { MatTableModule } from '@angular/material/table';
import { MatTabsModule } from '@angular/material/tabs';
import { fireEvent, screen } from '@testing-library/angular';
import { CanActDirective, CanPipe } from 'ng-ability';
import { ann, Article, bob, settle, setUp, signIn } from '../../../../test/app';

async function show(template) {
  @Component({
    imports: [
      CanActDirective,
      CanPipe,
      MatTabsModule,
      MatMenuModule,
      MatTableModule,
      MatInputModule,
    ],
    changeDetection: ChangeDetectionStrategy.OnPush,
    template: template.replaceAll('GUARDED', `*canAct="'edit'; on article"`),
  })
  class Host {
    article = new Article('ann');
    rows = [new Article('ann'), new Article('bob')];
    menu = viewChild(MatMenu);
  }
  TestBed.configureTestingModule({ deferBlockBehavior: DeferBlockBehavior.Playthrough });
  setUp(undefined, [{ provide: MATERIAL_ANIMATIONS, useValue: { animationsDisabled: true } }]);
  const fixture = TestBed.createComponent(Host);
  fixture.autoDetectChanges();
  return fixture;
}

const texts = (role) => screen.queryAllByRole(role).map((it) => it.textContent.trim());

describe('*canAct is found by the queries of', () => {
  it('a tab group', async () => {
    await show(
      `<mat-tab-group><mat-tab label="Read" /><mat-tab GUARDED label="Edit" /></mat-tab-group>`,
    );
    expect(texts('tab')).toEqual(['Read', 'Edit']);
    await signIn(bob);
    expect(texts('tab')).toEqual(['Read']);
    await signIn(ann);
    expect(texts('tab')).toEqual(['Read', 'Edit']);
  });

  it('a menu', async () => {
    await show(`<button [matMenuTriggerFor]="menu">More</button>
      <mat-menu #menu><button mat-menu-item>Read</button><button mat-menu-item GUARDED>Edit</button></mat-menu>`);
    await signIn(bob);
    fireEvent.click(screen.getByText('More'));
    await settle();
    expect(texts('menuitem')).toEqual(['Read']);
    await signIn(ann);
    fireEvent.keyDown(screen.getByRole('menu'), { keyCode: 40 });
    expect(screen.getByRole('menuitem', { name: 'Edit' })).toHaveFocus();
  });

  it('a table, around a column', async () => {
    await show(`<table mat-table [dataSource]="rows">
      <ng-container GUARDED><ng-container matColumnDef="title"><td mat-cell *matCellDef="let row">{{ row.title }}</td></ng-container></ng-container>
      <ng-container matColumnDef="edit"><td mat-cell *matCellDef="let row"><b *canAct="'edit'; on row">Edit</b></td></ng-container>
      <tr mat-row *matRowDef="let row; columns: ['title', 'edit']"></tr></table>`);
    await settle();
    expect(texts('cell')).toEqual(['by ann', 'Edit', 'by bob', '']);
  });

  it('a table, in a cell', async () => {
    await show(`<table mat-table [dataSource]="rows">
      <ng-container matColumnDef="edit"><td mat-cell *matCellDef="let row"><b *canAct="'edit'; on row">Edit</b></td></ng-container>
      <tr mat-row *matRowDef="let row; columns: ['edit']"></tr></table>`);
    await signIn(bob);
    expect(texts('cell')).toEqual(['', 'Edit']);
  });

  it('a form field, as under @if', async () => {
    const field = (inputs) =>
      `<mat-form-field><mat-label>Title</mat-label>${inputs}</mat-form-field>`;
    await show(
      field(
        `<input matInput *canAct="'edit'; on article; else other" /><ng-template #other><input matInput readonly /></ng-template>`,
      ) +
        field(
          `@if (article | can: 'edit') { <input matInput /> } @else { <input matInput readonly /> }`,
        ),
    );
    const labelled = () => screen.getAllByRole('textbox').map((it) => it.labels.length);
    expect(labelled()).toEqual([1, 1]);
    await signIn(bob);
    const [guarded, plain] = labelled();
    expect(guarded).toBe(plain);
    const [input] = screen.getAllByRole('textbox');
    fireEvent.click(input.closest('.mat-mdc-text-field-wrapper'));
    expect(input).toHaveAttribute('readonly');
    expect(input).toHaveFocus();
  });

  it('a tab group inside @defer', async () => {
    await show(
      `@defer (when true) { <mat-tab-group><mat-tab label="Read" /><mat-tab GUARDED label="Edit" /></mat-tab-group> }`,
    );
    await settle();
    expect(texts('tab')).toEqual(['Read', 'Edit']);
    await signIn(bob);
    expect(texts('tab')).toEqual(['Read']);
  });
});
