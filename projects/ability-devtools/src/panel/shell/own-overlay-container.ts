import { OverlayContainer } from '@angular/cdk/overlay';
import { Injectable } from '@angular/core';
import { CONTAINER_TAG } from '../own-elements';

/**
 * Under a test runner the CDK's container removes all others, the app's included, and tests find
 * it by its class. This one does neither.
 */
@Injectable()
export class OwnOverlayContainer extends OverlayContainer {
  protected override _createContainer(): void {
    const container = this._document.createElement(CONTAINER_TAG);
    container.style.cssText =
      'position: fixed; inset: 0; z-index: 2147483647; pointer-events: none';
    // Beside the body: the CDK captures clicks on the body to close the app's menus, which nothing
    // inside it can prevent, and its dialogs hide the body's other children from screen readers.
    this._document.documentElement.append(container);
    this._containerElement = container;
  }
}
