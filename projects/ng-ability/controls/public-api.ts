export { EnableIfCanDirective } from './enable-if-can.directive';
