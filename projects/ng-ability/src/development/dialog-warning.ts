import {
  ApplicationRef,
  EnvironmentInjector,
  getDebugNode,
  inject,
  type Injector,
  type ProviderToken,
  type Type,
  untracked,
} from '@angular/core';
import { activeRouteInjectors } from './active-route-injectors';
import type { DirectiveDetails, PipeDetails } from './source-details';
import { DevelopmentWarnings } from './development-warnings';
import type { ObservedScope } from './observed-scope';
import { hasSameContext } from './same-context';

/** Gives a function that warns of a directive or pipe whose dialog has lost its route's scope. */
export function watchForDialogs(
  scope: ObservedScope,
  token: ProviderToken<ObservedScope>,
): (source: DirectiveDetails | PipeDetails) => void {
  const injector = inject(EnvironmentInjector);
  const warnings = inject(DevelopmentWarnings);
  const seen = new WeakSet<object>();

  const skipsRouteScope = (source: DirectiveDetails | PipeDetails): boolean => {
    const below = activeRouteInjectors(injector)
      .map((route) => route.get(token))
      .filter((route) => isBelow(route, scope));
    return (
      below.length > 0 &&
      isOutsideApp(source, injector) &&
      below.some(
        (route) =>
          route.index().globalAbilities.length > scope.index().globalAbilities.length ||
          !hasSameContext(route, scope),
      )
    );
  };

  return (source) => {
    if (seen.has(source)) {
      return;
    }
    seen.add(source);
    try {
      if (untracked(() => skipsRouteScope(source))) {
        warnings.warn('dialog', dialogMessage);
      }
    } catch {
      // A scope that cannot load fails its own checks. A warning must not fail this one.
    }
  };
}

function isBelow({ parent }: ObservedScope, ancestor: ObservedScope): boolean {
  return !!parent && (parent === ancestor || isBelow(parent, ancestor));
}

/**
 * Whether a view cannot inject the app's root component. One that is declared in a template can,
 * wherever it is shown, and so can a component that was opened with another's injector.
 */
function isOutsideApp(source: DirectiveDetails | PipeDetails, app: Injector): boolean {
  const { node } = source;
  const injector = source.kind === 'pipe' ? source.injector : getDebugNode(node)?.injector;
  if (!node || !injector) {
    return false;
  }
  // A test's fixture is not bootstrapped, but Angular marks its element as a root all the same.
  const marked = Array.from(node.ownerDocument?.querySelectorAll('[ng-version]') ?? []);
  const roots: Type<unknown>[] = [
    ...app.get(ApplicationRef).componentTypes,
    ...marked.flatMap((root) => getDebugNode(root)?.componentInstance?.constructor ?? []),
  ];
  return roots.length > 0 && !roots.some((root) => injector.get(root, null));
}

function dialogMessage(): string {
  return (
    "A check in a dialog, bottom sheet or snack bar skips the open route's gatekeepers or context, " +
    "because it was opened without the page's injector. Pass the opening component's " +
    'inject(Injector), as in dialog.open(MyDialog, { injector }). A snack bar takes its ' +
    'inject(ViewContainerRef), as { viewContainerRef }.'
  );
}
