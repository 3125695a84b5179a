import {
  Directive,
  inject,
  NgModule,
  type OnInit,
  TemplateRef,
  ViewContainerRef,
} from '@angular/core';
import { NgxPermissionsInputs } from './inputs';

/** For tests: shows what an allowed user sees. */
@Directive({ selector: '[ngxPermissionsOnly],[ngxPermissionsExcept]' })
export class NgxPermissionsAllowStubDirective extends NgxPermissionsInputs implements OnInit {
  readonly #container = inject(ViewContainerRef);
  readonly #content = inject(TemplateRef);

  ngOnInit(): void {
    const given =
      this.ngxPermissionsOnlyThen ?? this.ngxPermissionsExceptThen ?? this.ngxPermissionsThen;
    this.#container.createEmbeddedView(given ?? this.#content);
    this.permissionsAuthorized.emit();
  }
}

/** For tests: shows what a denied user sees. */
@Directive({ selector: '[ngxPermissionsOnly],[ngxPermissionsExcept]' })
export class NgxPermissionsRestrictStubDirective extends NgxPermissionsInputs implements OnInit {
  readonly #container = inject(ViewContainerRef);

  ngOnInit(): void {
    const given =
      this.ngxPermissionsOnlyElse ?? this.ngxPermissionsExceptElse ?? this.ngxPermissionsElse;
    if (given) {
      this.#container.createEmbeddedView(given);
    }
    this.permissionsUnauthorized.emit();
  }
}

@NgModule({
  imports: [NgxPermissionsAllowStubDirective],
  exports: [NgxPermissionsAllowStubDirective],
})
export class NgxPermissionsAllowStubModule {}

@NgModule({
  imports: [NgxPermissionsRestrictStubDirective],
  exports: [NgxPermissionsRestrictStubDirective],
})
export class NgxPermissionsRestrictStubModule {}
