import { Directive, EventEmitter, Input, Output, type TemplateRef } from '@angular/core';
import type { Names } from '../checks/only-except';
import type { StrategyFunction } from '../services/stores';

export type Template = TemplateRef<unknown> | null | undefined;
type StrategyInput = string | StrategyFunction | null | undefined;

/** What the directive and its two stubs take and emit. */
@Directive()
export class NgxPermissionsInputs {
  /** The user needs one of these. */
  @Input() ngxPermissionsOnly!: string | string[];
  /** The user must have none of these. */
  @Input() ngxPermissionsExcept!: string | string[];
  static ngAcceptInputType_ngxPermissionsOnly: Names;
  static ngAcceptInputType_ngxPermissionsExcept: Names;

  @Input() ngxPermissionsThen: Template;
  @Input() ngxPermissionsOnlyThen: Template;
  @Input() ngxPermissionsExceptThen: Template;

  @Input() ngxPermissionsElse: Template;
  @Input() ngxPermissionsOnlyElse: Template;
  @Input() ngxPermissionsExceptElse: Template;

  @Input() ngxPermissionsAuthorisedStrategy: StrategyInput;
  @Input() ngxPermissionsOnlyAuthorisedStrategy: StrategyInput;
  @Input() ngxPermissionsExceptAuthorisedStrategy: StrategyInput;

  @Input() ngxPermissionsUnauthorisedStrategy: StrategyInput;
  @Input() ngxPermissionsOnlyUnauthorisedStrategy: StrategyInput;
  @Input() ngxPermissionsExceptUnauthorisedStrategy: StrategyInput;

  /* eslint-disable @typescript-eslint/no-explicit-any -- Apps' handlers may take any $event. */
  // Made on demand, since two for each row of a table show in the benchmark.
  protected authorized?: EventEmitter<any>;
  protected unauthorized?: EventEmitter<any>;

  @Output() get permissionsAuthorized(): EventEmitter<any> {
    return (this.authorized ??= new EventEmitter());
  }

  @Output() get permissionsUnauthorized(): EventEmitter<any> {
    return (this.unauthorized ??= new EventEmitter());
  }
}
