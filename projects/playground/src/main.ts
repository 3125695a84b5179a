import { mergeApplicationConfig } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { App } from './app/app';
import { appConfig } from './app/app.config';
import { inspectorConfig } from './app/inspector.config';

bootstrapApplication(App, mergeApplicationConfig(appConfig, inspectorConfig)).catch(console.error);
