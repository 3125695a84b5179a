import '@testing-library/jest-dom';
import { setupZonelessTestEnv } from 'jest-preset-angular/setup-env/zoneless';
import { installStrictConsole } from './strict-console';

setupZonelessTestEnv({ errorOnUnknownElements: true, errorOnUnknownProperties: true });
installStrictConsole();
