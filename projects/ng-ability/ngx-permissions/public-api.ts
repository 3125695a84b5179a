export type { ValidationFn } from './checks/validation';
export { NgxPermissionsDirective } from './directive/ngx-permissions.directive';
export { NgxPermissionsPredefinedStrategies } from './directive/strategies';
export {
  NgxPermissionsAllowStubDirective,
  NgxPermissionsAllowStubModule,
  NgxPermissionsRestrictStubDirective,
  NgxPermissionsRestrictStubModule,
} from './directive/stubs';
export { NgxPermissionsGuard, ngxPermissionsGuard } from './guard/ngx-permissions.guard';
export * from './guard/route-data';
export { NgxPermissionsModule, type NgxPermissionsModuleConfig } from './ngx-permissions.module';
export * from './services/configuration.service';
export * from './services/permissions.service';
export * from './services/roles.service';
export * from './services/stores';
