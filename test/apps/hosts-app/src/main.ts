import { type ApplicationRef, ErrorHandler } from '@angular/core';
import { MATERIAL_ANIMATIONS, provideNativeDateAdapter } from '@angular/material/core';
import { createApplication } from '@angular/platform-browser';
import Aura from '@primeuix/themes/aura';
import { provideAbilities } from 'ng-ability';
import { provideNzNoAnimation } from 'ng-zorro-antd/core/animation';
import { providePrimeNG } from 'primeng/config';
import { startSideMenu } from './side-menu';
import { Session, Stage, ThingAbility } from './stage';

let app: ApplicationRef | undefined;
let stage: Stage | undefined;

/** Starts a new app, since one app reports each refusal only once. */
async function restart(): Promise<void> {
  stage?.clear();
  app?.destroy();
  const errors: unknown[] = [];
  app = await createApplication({
    providers: [
      provideAbilities(Session, [ThingAbility]),
      provideNativeDateAdapter(),
      providePrimeNG({ theme: { preset: Aura } }),
      provideNzNoAnimation(),
      { provide: MATERIAL_ANIMATIONS, useValue: { animationsDisabled: true } },
      { provide: ErrorHandler, useValue: { handleError: (error: unknown) => errors.push(error) } },
    ],
  });
  stage = new Stage(app);
  Object.assign(window, { errors, stage });
}

Object.assign(window, { restart, startSideMenu });
