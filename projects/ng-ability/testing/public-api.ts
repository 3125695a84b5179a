export { AbilityTestingController } from './ability-testing-controller';
export type { AbilityStub, AbilityTestingMode, RecordedCheck } from './testing-state';
export { permissionMatrix, type PermissionMatrixOptions } from './permission-matrix';
export { type AbilityTestingOptions, provideAbilityTesting } from './provide-ability-testing';
