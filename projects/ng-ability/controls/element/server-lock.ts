import { APP_VALUE } from './attribute-cover';

/** On a host that the server rendered locked. Its value is `inert` if the lock added that. */
const SERVER_LOCK = 'data-enable-if-can-server';

/**
 * Locks a host in the server's HTML, where no listener stops a click yet.
 *
 * @param needsInert - The host has no `disabled` attribute to rely on.
 */
export function addServerLock(host: Element, needsInert: boolean): void {
  const addsInert = needsInert && !host.hasAttribute('inert');
  host.setAttribute(SERVER_LOCK, addsInert ? 'inert' : '');
  if (addsInert) {
    host.setAttribute('inert', '');
  }
}

export function hasServerLock(host: Element): boolean {
  return host.hasAttribute(SERVER_LOCK);
}

export function removeServerLock(host: Element): void {
  if (host.getAttribute(SERVER_LOCK) === 'inert') {
    host.removeAttribute('inert');
  }
  host.removeAttribute(SERVER_LOCK);
}

/** What the server covered for this host. A lock further in may be hydrated much later. */
export function coveredByServer(host: Element): Element[] {
  return withDescendants(host, `[${APP_VALUE}]`).filter(
    (element) => element.closest(`[${SERVER_LOCK}]`) === host,
  );
}

/**
 * Angular replays an early event by calling the handlers that `jsaction` names, past any listener.
 * With `ngb`, that attribute also starts the hydration of a deferred block, so it has to stay.
 */
export function dropEarlyEvents(host: Element, isExempt?: (target: Element) => boolean): void {
  withDescendants(host, '[jsaction]')
    .filter((element) => !element.hasAttribute('ngb') && !isExempt?.(element))
    .forEach((element) => element.removeAttribute('jsaction'));
}

function withDescendants(host: Element, selector: string): Element[] {
  return [host, ...host.querySelectorAll(selector)];
}
