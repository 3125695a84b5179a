import {
  Directive,
  type DoCheck,
  ErrorHandler,
  inject,
  Injector,
  type OnDestroy,
} from '@angular/core';
import {
  type AbilityDecision,
  type NgAbilityService,
  ɵAbilityView as AbilityView,
  type ɵCheckSource,
} from 'ng-ability';
import { bareService } from '../checks/asker';
import { Inquiry } from '../checks/inquiry';
import { HOLDINGS } from '../checks/names.ability';
import { judge, listOf, type Verdict } from '../checks/only-except';
import { NgxPermissionsConfigurationService } from '../services/configuration.service';
import { NgxPermissionsService } from '../services/permissions.service';
import { NgxRolesService } from '../services/roles.service';
import { NgxPermissionsInputs, type Template } from './inputs';
import { findStrategy } from './strategies';

/** Shows its content to a user who has one name of `only` and none of `except`. */
@Directive({
  selector: '[ngxPermissionsOnly],[ngxPermissionsExcept]',
  // eslint-disable-next-line @angular-eslint/prefer-standalone -- Apps' specs declare it.
  standalone: false,
})
export class NgxPermissionsDirective extends NgxPermissionsInputs implements DoCheck, OnDestroy {
  readonly #holdings = {
    permissions: inject(NgxPermissionsService),
    roles: inject(NgxRolesService),
  };
  readonly #configuration = inject(NgxPermissionsConfigurationService);
  readonly #injector = inject(Injector);
  readonly #bareService = !inject(HOLDINGS, { optional: true }) && bareService();
  readonly #view = new AbilityView(
    this,
    ngDevMode && 'ngxPermissions',
    (service, _only, _action, _except, source) =>
      this.#decide(this.#bareService || service, source),
  );

  #inquiry!: Inquiry;
  /** The names of that inquiry. An input may be a new array of them on every check. */
  #names: string | undefined;
  #part: Verdict['part'] | undefined;
  #isAllowed: boolean | undefined;

  ngDoCheck(): void {
    const decision = this.#view.check(this.ngxPermissionsOnly, '', this.ngxPermissionsExcept);
    // What shows stays while a validation function is at work.
    if (decision.outcome !== 'pending' && decision.allowed !== this.#isAllowed) {
      this.#isAllowed = decision.allowed;
      try {
        this.#switchTo(decision.allowed);
      } catch (error) {
        // Passed on, it would end the render, and leave the next directives' content standing.
        this.#injector.get(ErrorHandler).handleError(error);
      }
    }
  }

  ngOnDestroy(): void {
    this.#view.destroy();
  }

  #decide(service: NgAbilityService, source: ɵCheckSource): AbilityDecision {
    const { ngxPermissionsOnly: only, ngxPermissionsExcept: except } = this;
    const names = except ? `${only} ${except}` : `${only}`;
    if (names !== this.#names) {
      this.#names = names;
      this.#inquiry = new Inquiry(this.#holdings);
    }
    const { decision, part } = judge(service, { only, except }, this.#inquiry, source);
    this.#part = part;
    return decision;
  }

  #switchTo(isAllowed: boolean): void {
    const output = isAllowed ? this.authorized : this.unauthorized;
    if (output?.observed) {
      // Later, since a listener may change what this change detection has already shown.
      void Promise.resolve().then(() => output.emit());
    }
    const { content } = this.#view;
    const strategy = isAllowed ? this.#strategyIfAllowed() : this.#strategyIfDenied();
    const template = isAllowed ? (this.#then() ?? content) : this.#else();
    // Created anew even if it is the same template, since a strategy may have changed it.
    this.#show(null);
    if (!strategy) {
      return this.#show(template);
    }
    const apply = findStrategy(strategy, this.#configuration);
    try {
      this.#show(apply && content);
      apply?.(content);
    } catch (error) {
      // Or a denied user would get the content without what was to disable it.
      this.#show(isAllowed ? content : null);
      throw error;
    }
  }

  #show(template: Template): void {
    this.#view.show(template, template, template);
  }

  #then(): Template {
    if (!(this.ngxPermissionsOnlyThen ?? this.ngxPermissionsExceptThen)) {
      return this.ngxPermissionsThen;
    }
    const hasExcept = listOf(this.ngxPermissionsExcept).length > 0;
    const hasOnly = hasExcept
      ? !!this.ngxPermissionsOnly
      : listOf(this.ngxPermissionsOnly).length > 0;
    const own = hasOnly
      ? this.ngxPermissionsOnlyThen
      : ((hasExcept ? null : this.ngxPermissionsOnlyThen) ?? this.ngxPermissionsExceptThen);
    return own ?? this.ngxPermissionsThen;
  }

  #else(): Template {
    return (
      (this.#part === 'only' ? this.ngxPermissionsOnlyElse : this.ngxPermissionsExceptElse) ??
      this.ngxPermissionsElse
    );
  }

  #strategyIfAllowed(): NgxPermissionsInputs['ngxPermissionsAuthorisedStrategy'] {
    const hasTemplate = this.ngxPermissionsExceptThen ?? this.ngxPermissionsThen;
    return (
      this.ngxPermissionsOnlyAuthorisedStrategy ||
      this.ngxPermissionsExceptAuthorisedStrategy ||
      this.ngxPermissionsAuthorisedStrategy ||
      (hasTemplate ? null : this.#configuration.onAuthorisedDefaultStrategy)
    );
  }

  #strategyIfDenied(): NgxPermissionsInputs['ngxPermissionsUnauthorisedStrategy'] {
    const hasTemplate = this.ngxPermissionsExceptElse ?? this.ngxPermissionsElse;
    return (
      this.ngxPermissionsOnlyUnauthorisedStrategy ||
      this.ngxPermissionsExceptUnauthorisedStrategy ||
      this.ngxPermissionsUnauthorisedStrategy ||
      (hasTemplate ? null : this.#configuration.onUnAuthorisedDefaultStrategy)
    );
  }
}
