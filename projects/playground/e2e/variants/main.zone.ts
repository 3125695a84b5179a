import { Component, mergeApplicationConfig, provideZoneChangeDetection } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { CanPipe } from 'ng-ability';
import { App } from '../../src/app/app';
import { appConfig } from '../../src/app/app.config';
import { inspectorConfig } from '../../src/app/inspector.config';

/** Not OnPush, so its pipe runs on every change detection: the worst case for staying idle. */
@Component({
  selector: 'app-eager',
  imports: [CanPipe],
  template: `{{ 'Comment' | can: 'create' }}`,
})
class Eager {}

const config = mergeApplicationConfig(appConfig, inspectorConfig, {
  providers: [provideZoneChangeDetection()],
});
bootstrapApplication(App, config)
  .then((app) => app.bootstrap(Eager, document.body.appendChild(document.createElement('p'))))
  .catch(console.error);
