export { permissionAbility, type PermissionNames, type PermissionOptions } from 'ng-ability/policy';

export { HasPermissionDirective } from './has-permission.directive';
export { HasPermissionPipe } from './has-permission.pipe';
export { permissionGuard } from './permission-guard';
export type { PermissionName, PermissionRule } from './permission-rule';
export { PermissionService } from './permission.service';
