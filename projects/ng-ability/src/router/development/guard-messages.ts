// The texts of the errors that guards raise. Production builds leave them out.
export function redirectLoopMessage(pages: readonly string[]): string {
  const paths = pages.slice(0, 10).map((page) => page.split(/[?#]/)[0]);
  return (
    `Denied routes keep redirecting: ${paths.join(' → ')}. ` +
    'Redirect to a page that the user may open.'
  );
}

export function noWayOutMessage(url: string, fallbackUrl: string): string {
  return (
    `Access to ${url} has ended, and the fallback URL ${fallbackUrl} did not open, so no page is shown. ` +
    'Name a page that is open to everyone: as forbidden in provideAuthorization(), or as the ' +
    'fallbackUrl of withLiveGuards().'
  );
}

export const COMBINING_FIX =
  'List the guards side by side in the route, or await each result and compare it with true.';

export function unreadGuardMessage(url: string): string {
  return (
    `The navigation to ${url} is cancelled: a function called an ability guard and never read its ` +
    `result, as a(…) && b(…) does when a has to wait. ${COMBINING_FIX}`
  );
}

export function stuckMessage(url: string): string {
  return (
    `Access to ${url} has ended, but no navigation closed the page. Unless the app undoes every ` +
    'navigation, this version of the router works in a way that withLiveGuards() does not know. ' +
    'Update ng-ability.'
  );
}

export function unannouncedGuardMessage(): string {
  return (
    'The router ran a guard without an ActivationStart event before it, so withLiveGuards() could ' +
    'not watch that page, and refuses it. Update ng-ability for this version of Angular.'
  );
}
