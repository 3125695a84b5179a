import type { AbilityFeature } from '../../injection/provide-abilities';
import { LAZY_LINKS, LazyLoader } from './lazy-loader';

/**
 * Lets links see the guards inside lazy routes. A check of a URL in one loads that route's
 * configuration, if the guards above allow, and is `pending` meanwhile. No component is loaded.
 * It belongs in the root's `provideAbilities()`.
 *
 * After a failed download the link shows, and only a navigation tries again. As with preloading,
 * the router emits `RouteConfigLoadStart` and no end.
 *
 * ```ts
 * provideAuthorization(options, withLazyLinks());
 * ```
 */
export function withLazyLinks(): AbilityFeature {
  return { ɵproviders: [{ provide: LAZY_LINKS, useExisting: LazyLoader }] };
}
