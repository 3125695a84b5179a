import { bootstrapApplication } from '@angular/platform-browser';
import { App } from '../../src/app/app';
import { appConfig } from '../../src/app/app.config';

bootstrapApplication(App, appConfig).catch(console.error);
