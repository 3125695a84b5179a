// Random route trees, built with ability guards or as their twin without any.
import { Component, inject, InjectionToken } from '@angular/core';
import { ActivatedRoute, RouterOutlet } from '@angular/router';
import fc from 'fast-check';
import { canActivateAbility, canActivateChildAbility, canMatchAbility } from 'ng-ability';
import { isObservable } from 'rxjs';

export const RIGHTS = ['red', 'green'];

/** A user has rights, and owns the things whose `:id` is theirs or absent. */
export const mayUse = (user, right, owner?) =>
  !!user?.rights.includes(right) && (owner === undefined || owner === user.id);

const sometimes = (arbitrary, weight = 2) =>
  fc.oneof({ weight, arbitrary: fc.constant(undefined) }, { weight: 1, arbitrary });
const guard = sometimes(
  fc.record({
    right: fc.constantFrom(...RIGHTS),
    thing: fc.constantFrom('none', 'param', 'data'),
    wrapper: fc.constantFrom('none', 'none', 'per navigation', 'awaits', 'drops'),
  }),
);

function level(depth) {
  return fc.array(
    fc.record({
      path: fc.constantFrom('a', 'b', 'c/:id', ''),
      page: fc.constantFrom('eager', 'lazy', 'rewrites query', 'none'),
      isLazy: fc.boolean(),
      resolver: fc.constantFrom(undefined, 'sync', 'slow'),
      hasTitle: fc.boolean(),
      mayHold: sometimes(fc.constant(true), 4),
      canMatch: sometimes(guard, 1),
      canActivate: guard,
      canActivateChild: guard,
      children: depth ? fc.oneof(fc.constant([]), level(depth - 1)) : fc.constant([]),
    }),
    { minLength: 1, maxLength: 3 },
  );
}

/** The first route of `side` goes into a named outlet. */
export const routeTrees = fc.record({ main: level(2), side: level(0) });

/** Every URL that leads to a route of the tree. */
export function urlsOf(nodes, prefix = '') {
  return nodes.flatMap(({ path, children }) =>
    [...new Set(['ann', 'bob'].map((id) => path.replace(':id', id)))].flatMap((segment) => {
      const url = segment ? `${prefix}/${segment}` : prefix;
      return children.length ? urlsOf(children, url) : [url || '/'];
    }),
  );
}

export const ON_CONSTRUCT = new InjectionToken<(route: ActivatedRoute) => void>('construct');

@Component({ template: '<router-outlet /><router-outlet name="side" />', imports: [RouterOutlet] })
export class Shell {}

@Component({ template: '<router-outlet />', imports: [RouterOutlet] })
class Page {
  constructor() {
    inject(ON_CONSTRUCT)(inject(ActivatedRoute));
  }
}

const WRAPPERS = {
  none: (make) => make(),
  'per navigation':
    (make) =>
    (...args) =>
      make()(...args),
  awaits:
    (make) =>
    async (...args) =>
      await make()(...args),
  // A mistake: it drops a result that is still to come.
  drops:
    (make) =>
    (...args) => {
      const result = make()(...args);
      return isObservable(result) || result;
    },
};

/** The owner of the thing that a guard of this kind decides on. */
export function ownerFor({ thing }, route) {
  const owner = route.routeConfig.node;
  return thing === 'param' || (thing === 'data' && owner.resolver) ? route.params.id : undefined;
}

/**
 * @param slow - Gives a promise that the test settles.
 * @param twinOf - For the twin: the names of the routes that `canMatch` should let through.
 */
export function buildRoutes({ main, side }, { slow, canLeave, userId, twinOf = undefined }) {
  const build = (node, name) => {
    const key = `thing ${name}`;
    const guards = (spec, create) => {
      const thing = {
        none: undefined,
        param: (route) => ({ owner: route.params.id, loadedFor: userId() }),
        data: (route) => route.data[`thing ${route.routeConfig.name}`] ?? { loadedFor: userId() },
      }[spec?.thing];
      const make = () => create('Area', spec.right, thing);
      return !spec || twinOf ? [] : [WRAPPERS[spec.wrapper](make)];
    };
    const resolver = (route) => {
      const seen = route.pathFromRoot.map(({ data, title }) => [Object.keys(data).sort(), title]);
      const value = {
        owner: route.params.id,
        loadedFor: userId(),
        seen,
        above: { ...route.parent.data },
      };
      return node.resolver === 'slow' ? slow().then(() => value) : value;
    };
    const children = () => node.children.map((child, at) => build(child, `${name}.${at}`));
    return {
      node,
      name,
      path: node.path,
      data: { [`static ${name}`]: name },
      ...(node.hasTitle && { title: name }),
      ...(node.resolver && { resolve: { [key]: resolver } }),
      ...(node.page === 'lazy'
        ? { loadComponent: () => slow().then(() => Page) }
        : node.page !== 'none' && { component: Page }),
      ...(node.isLazy && node.children.length
        ? { loadChildren: () => slow().then(children) }
        : { children: children() }),
      canMatch: twinOf
        ? [() => !node.canMatch || twinOf.includes(name)]
        : // canMatch has no resolved data.
          guards(node.canMatch && { ...node.canMatch, thing: matchThing(node) }, canMatchAbility),
      canActivate: guards(node.canActivate, canActivateAbility),
      canActivateChild: guards(node.canActivateChild, canActivateChildAbility),
      canDeactivate: node.mayHold ? [canLeave] : [],
    };
  };
  return [
    { path: 'login', loadComponent: () => slow().then(() => Shell) },
    { path: '403', component: Shell },
    { ...build({ ...side[0], path: 'side' }, 'side'), outlet: 'side' },
    ...main.map((node, at) => build(node, `${at}`)),
  ];
}

export const matchThing = ({ canMatch }) => (canMatch.thing === 'none' ? 'none' : 'param');
