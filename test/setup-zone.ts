import '@testing-library/jest-dom';
import { setupZoneTestEnv } from 'jest-preset-angular/setup-env/zone';
import { provideZoneChangeDetection } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { installStrictConsole } from './strict-console';

setupZoneTestEnv({ errorOnUnknownElements: true, errorOnUnknownProperties: true });
installStrictConsole();

beforeEach(() => TestBed.configureTestingModule({ providers: [provideZoneChangeDetection()] }));
