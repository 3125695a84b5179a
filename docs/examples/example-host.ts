// What the templates in the docs may use.
import { signal } from '@angular/core';
import { FormControl, FormGroup, ReactiveFormsModule } from '@angular/forms';
import { RouterLink } from '@angular/router';
import { AbilityDevtoolsComponent } from 'ability-devtools';
import { CanActDirective, CannotActDirective, CanPipe } from 'ng-ability';
import { EnableIfCanDirective, EnableIfPermissionDirective } from 'ng-ability/controls';
import { HasPermissionDirective, HasPermissionPipe } from 'ng-ability/permissions';
import { Article } from './extracted/model';

export const EXAMPLE_IMPORTS = [
  AbilityDevtoolsComponent,
  CanActDirective,
  CannotActDirective,
  CanPipe,
  EnableIfCanDirective,
  EnableIfPermissionDirective,
  HasPermissionDirective,
  HasPermissionPipe,
  ReactiveFormsModule,
  RouterLink,
] as const;

export class ExampleHost {
  readonly article = new Article('1', 'ann');
  readonly form = new FormGroup({ title: new FormControl('') });
  readonly saving = signal(false);
}
