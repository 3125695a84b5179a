import { isPlatformServer } from '@angular/common';
import { inject, NgZone, PLATFORM_ID } from '@angular/core';
import { blockInput } from './block-input';
import { blockListKeys } from './block-list-keys';
import { Covers } from './covers';
import { fieldBoxOf, isWayAround, MENU_ITEM, NATIVE_CONTROL } from './element-kinds';
import {
  addServerLock,
  coveredByServer,
  dropEarlyEvents,
  hasServerLock,
  removeServerLock,
} from './server-lock';

/** Holds the state: a locked element, and what is in it, is disabled and takes no input. */
export class ElementLock {
  readonly #covers = inject(Covers);
  readonly #zone = inject(NgZone);
  readonly #isServer = isPlatformServer(inject(PLATFORM_ID));
  readonly #host: Element;
  readonly #coversHost: boolean;
  /** Only a form has parts that stay usable. */
  readonly #isExempt: ((target: Element) => boolean) | undefined;
  #covered = new Set<Element>();
  #observer: MutationObserver | undefined;
  #undo: (() => void)[] = [];
  #isLocked = false;
  #isHydrating: boolean;

  /** @param isGroup - A forms directive binds the host to a form, a group or an array. */
  constructor(host: Element, isGroup: boolean) {
    this.#host = host;
    // `aria-disabled` on a form would say the same of the links in it.
    this.#coversHost = !isGroup && !host.matches('form');
    const isForm = isGroup || host.matches('form,fieldset');
    this.#isExempt = isForm ? (target) => isWayAround(target, host) : undefined;
    this.#isHydrating = hasServerLock(host);
    if (this.#isHydrating) {
      // Now, before the app's bindings write their own values.
      coveredByServer(host).forEach((element) => this.#covers.removeStale(element));
    }
  }

  set(isLocked: boolean): void {
    if (this.#isHydrating) {
      this.#isHydrating = false;
      removeServerLock(this.#host);
      dropEarlyEvents(this.#host, this.#isExempt);
    }
    if (isLocked) {
      // Outside the zone, where each blocked event and each mutation would start change detection.
      this.#zone.runOutsideAngular(() => (this.#isLocked ? this.#renew() : this.#lock()));
    } else if (this.#isLocked) {
      this.#unlock();
    }
    this.#isLocked = isLocked;
  }

  /** Lets go of projected content, which lives on. The host stays disabled while it animates out. */
  destroy(): void {
    this.#covered.delete(this.#host);
    this.#unlock();
  }

  #lock(): void {
    const host = this.#host;
    if (this.#isServer) {
      this.#cover();
      addServerLock(
        host,
        !this.#isExempt && (!host.matches(NATIVE_CONTROL) || host.matches(MENU_ITEM)),
      );
      this.#undo = [() => removeServerLock(host)];
      return;
    }
    this.#moveCovers(this.#coversHost ? [host] : []);
    // After the render: a component that finds its input disabled as it starts takes that for the
    // app's wish. Its events are blocked at once.
    queueMicrotask(() => this.#undo.length && this.#cover());
    const box = this.#isExempt ? null : fieldBoxOf(host);
    this.#undo = [blockInput(box ?? host, this.#isExempt)];
    if (host.matches('[role="option"]')) {
      this.#undo.push(blockListKeys(host));
    }
    this.#observer ??= new MutationObserver(() => this.#cover());
    this.#observer.observe(host, {
      subtree: true,
      childList: true,
      attributeFilter: ['type', 'role'],
    });
  }

  #renew(): void {
    if (this.#isServer) {
      this.#cover();
    }
    this.#covered.forEach((element) => this.#covers.renew(element));
  }

  #unlock(): void {
    this.#observer?.disconnect();
    this.#undo.splice(0).forEach((undo) => undo());
    this.#moveCovers([]);
  }

  #cover(): void {
    const host = this.#host;
    const controls = Array.from(host.querySelectorAll('button,input,select,textarea'));
    const inner = controls.filter((control) => !this.#isExempt?.(control));
    this.#moveCovers(this.#coversHost ? [host, ...inner] : inner);
  }

  #moveCovers(to: readonly Element[]): void {
    const from = this.#covered;
    this.#covered = new Set(to);
    to.forEach((element) => from.delete(element) || this.#covers.add(element));
    from.forEach((element) => this.#covers.remove(element));
  }
}
