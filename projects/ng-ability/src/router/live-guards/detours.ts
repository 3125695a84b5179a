import {
  type ActivatedRouteSnapshot,
  createUrlTreeFromSnapshot,
  PRIMARY_OUTLET,
  type Router,
  type UrlTree,
} from '@angular/router';
import { flattenRoutes } from '../route-tree';

const isNamed = ({ outlet }: ActivatedRouteSnapshot): boolean => outlet !== PRIMARY_OUTLET;
const mayBlock = ({ routeConfig }: ActivatedRouteSnapshot): unknown =>
  routeConfig?.canDeactivate?.length;

/**
 * The URLs that close a denied route and leave alone the outlets beside it, best first. A
 * `canDeactivate` guard may keep the user on its own page, and has no say over another outlet's.
 *
 * @param refusedUrl - Where the eviction was bound for.
 */
export function detours(
  route: ActivatedRouteSnapshot,
  refusedUrl: string,
  router: Router,
): UrlTree[] {
  const path = route.pathFromRoot;
  const without = ({ parent, outlet, queryParams, fragment }: ActivatedRouteSnapshot): UrlTree =>
    createUrlTreeFromSnapshot(parent!, [{ outlets: { [outlet]: null } }], queryParams, fragment);

  const named = path.findLast(isNamed);
  if (named && !flattenRoutes(named).some(mayBlock)) {
    return [without(named)];
  }

  // For each route that may block, the top of its own branch.
  const beside = flattenRoutes(route.root)
    .filter((it) => mayBlock(it) && !path.includes(it) && !it.pathFromRoot.includes(route))
    .map((it) => it.pathFromRoot.find((above) => !path.includes(above))!);
  const branch = path.findLast((it) => beside.some(({ parent }) => parent === it.parent));
  if (!branch) {
    return [];
  }

  const urls = [without(branch)];
  if (!named && branch.parent === route.root) {
    const [target, present] = [router.parseUrl(refusedUrl), router.parseUrl(router.url)];
    for (const { outlet } of beside.filter((it) => it.outlet in present.root.children)) {
      target.root.children[outlet] = present.root.children[outlet];
    }
    urls.unshift(target);
  }
  // The branch's own guard may be the one that refused, and must not prompt again and again.
  return flattenRoutes(branch).some(mayBlock) ? urls.slice(0, 1) : urls;
}
