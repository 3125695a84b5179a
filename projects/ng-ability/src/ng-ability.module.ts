import { type ModuleWithProviders, NgModule, type Type } from '@angular/core';
import type { AbilityClass } from 'ng-ability/policy';
import type { AbilityContext } from './definition/ability-context';
import { provideAbilities } from './injection/provide-abilities';
import { CanActDirective } from './template/can-act.directive';
import { CanPipe } from './template/can.pipe';
import { CannotActDirective } from './template/cannot-act.directive';

/** Exports the directives and the pipe, for apps built on NgModules. */
@NgModule({
  imports: [CanActDirective, CannotActDirective, CanPipe],
  exports: [CanActDirective, CannotActDirective, CanPipe],
})
export class NgAbilityModule {
  /** @deprecated Put `provideAbilities(context, abilities)` in `providers`. */
  static withAbilities(
    context: Type<AbilityContext<unknown>>,
    abilities: readonly AbilityClass[],
  ): ModuleWithProviders<NgAbilityModule>;
  /** @deprecated Put `provideAbilities(abilities)` in `providers`. */
  static withAbilities(abilities: readonly AbilityClass[]): ModuleWithProviders<NgAbilityModule>;
  static withAbilities(...args: unknown[]): ModuleWithProviders<NgAbilityModule> {
    return {
      ngModule: NgAbilityModule,
      providers: [provideAbilities(...(args as [AbilityClass[]]))],
    };
  }
}
