import { createOverlayRef, OverlayContainer } from '@angular/cdk/overlay';
import { ComponentPortal } from '@angular/cdk/portal';
import { IMAGE_CONFIG } from '@angular/common';
import {
  APP_ID,
  createComponent,
  CSP_NONCE,
  LOCALE_ID,
  runInInjectionContext,
} from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import type { Inspector, PanelApp } from '../inspector';
import { INSPECTED } from './inspected';
import { keepOnTop } from './shell/keep-on-top';
import { listenForShortcut } from './shell/listen-for-shortcut';
import { makeRoom } from './shell/make-room';
import { OwnOverlayContainer } from './shell/own-overlay-container';
import { Shell } from './shell/shell';
import { takeTurns } from './shell/take-turns';

/**
 * Starts the panel as a zoneless Angular application of its own. Inside the app, each update of
 * the panel would start the app's change detection, whose pipes would update the panel again.
 */
export async function startPanelApp(inspector: Inspector): Promise<PanelApp> {
  const app = await createApplication({
    providers: [
      { provide: INSPECTED, useValue: inspector },
      { provide: APP_ID, useValue: 'ability-devtools' },
      { provide: OverlayContainer, useClass: OwnOverlayContainer },
      // Starting an application sets the locale of the whole page.
      { provide: LOCALE_ID, useValue: inspector.injector.get(LOCALE_ID) },
      { provide: CSP_NONCE, useValue: inspector.injector.get(CSP_NONCE) },
      {
        provide: IMAGE_CONFIG,
        useValue: { disableImageSizeWarning: true, disableImageLazyLoadWarning: true },
      },
    ],
  });

  const overlay = createOverlayRef(app.injector);
  overlay.attach(new ComponentPortal(Shell));
  runInInjectionContext(app.injector, () => {
    keepOnTop(overlay.hostElement);
    listenForShortcut(overlay.hostElement);
    makeRoom();
    takeTurns();
  });

  return {
    embed(host) {
      if (app.destroyed) {
        return () => undefined;
      }
      const shell = createComponent(Shell, { environmentInjector: app.injector });
      shell.setInput('embedded', true);
      host.append(shell.location.nativeElement);
      app.attachView(shell.hostView);
      return () => shell.destroy();
    },
    destroy() {
      overlay.dispose();
      if (!app.destroyed) {
        app.destroy();
      }
    },
  };
}
