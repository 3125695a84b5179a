export { EnableIfCanDirective } from './enable-if-can.directive';
export { EnableIfPermissionDirective } from './enable-if-permission.directive';
