export { AbilityDevtools } from './ability-devtools.service';
export { AbilityDevtoolsComponent } from './ability-devtools.component';
export type { AbilityDevtoolsOptions } from './options';
export { provideAbilityDevtools } from './provide-ability-devtools';
