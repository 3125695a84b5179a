/* eslint-disable @typescript-eslint/no-explicit-any -- Apps have such subjects. */
import { Component, input } from '@angular/core';
import { MatTableModule } from '@angular/material/table';
import { CanActDirective, CannotActDirective, CanPipe } from 'ng-ability';
import { EnableIfCanDirective } from 'ng-ability/controls';

@Component({
  imports: [CanActDirective, CannotActDirective, CanPipe, EnableIfCanDirective, MatTableModule],
  templateUrl: './table.html',
})
export class Table<Thing extends object, Entity extends { id: string }, Anything> {
  readonly record: Record<string, any> = {};
  readonly thing = input<Thing>();
  readonly entities = input.required<Entity[]>();
  readonly anything = input.required<Anything>();
}
