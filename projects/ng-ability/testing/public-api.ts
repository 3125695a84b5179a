export { AbilityTestingController } from './ability-testing-controller';
export {
  type AuditedPage,
  auditRoutes,
  type RouteAudit,
  type RouteAuditOptions,
} from './audit-routes';
export type { AbilityStub, AbilityTestingMode, RecordedCheck } from './testing-state';
export { permissionMatrix, type PermissionMatrixOptions } from './permission-matrix';
export { type AbilityTestingOptions, provideAbilityTesting } from './provide-ability-testing';
