import { assertInInjectionContext, computed, inject, type Signal } from '@angular/core';
import { ActivatedRoute, type UrlTree } from '@angular/router';
import { NgAbilityError } from 'ng-ability/policy';
import { LinkChecker } from './link-checker';
import { withEntries } from './with-entries';

/** How {@link filterMenu} reads an entry. Give `link`, `when` or both. */
export interface MenuFilter<T> {
  /** Where the entry leads: a URL, a `UrlTree`, or what `routerLink` takes. */
  readonly link?: (item: T) => string | UrlTree | readonly unknown[] | null | undefined;
  /** A condition of your own. It may read signals, and so make checks. */
  readonly when?: (item: T) => boolean;
  /** The property that holds an entry's own entries. Defaults to `'children'`. */
  readonly children?: string;
}

const EXTERNAL = /^([a-z][a-z\d+.-]*:|\/\/|#)/i;

/**
 * A menu without the entries that would not open, and without the groups that this empties.
 * What has not changed keeps its identity. Call it in an injection context.
 *
 * ```ts
 * readonly menu = filterMenu(() => MENU, { link: (item) => item.routerLink, children: 'items' });
 * ```
 */
export function filterMenu<T extends object>(
  items: () => readonly T[],
  filter: MenuFilter<NoInfer<T>>,
): Signal<T[]> {
  const { link, when, children: key = 'children' } = filter ?? {};
  if (ngDevMode) {
    assertInInjectionContext(filterMenu);
  }
  if (typeof items !== 'function' || !(link ?? when)) {
    throw new NgAbilityError(
      'invalid-option',
      ngDevMode &&
        'filterMenu() takes a function and a filter, as in filterMenu(() => items, { link: (item) => item.url }).',
    );
  }
  const checker = link && inject(LinkChecker);
  const route = link && inject(ActivatedRoute, { optional: true });
  /** What was last given for each list and each group. */
  const lists = new WeakMap<readonly T[], T[]>();
  const groups = new WeakMap<T, T>();

  const filterItem = (item: T): T | undefined => {
    if (when && when(item) !== true) {
      return undefined;
    }
    const target = link?.(item);
    const hasLink =
      !!target && !!`${target}` && !(typeof target === 'string' && EXTERNAL.test(target));
    if (hasLink && !checker!.decide(checker!.linkTo(target, route), {}).allowed) {
      return undefined;
    }
    const all: unknown = Reflect.get(item, key);
    if (!Array.isArray(all)) {
      return item;
    }
    const kept = filterList(all);
    if (kept === all) {
      return item;
    }
    if (Reflect.get(groups.get(item) ?? item, key) !== kept) {
      groups.set(item, withEntries(item, key, kept));
    }
    // With a page of its own, it is more than a group.
    return kept.length || hasLink ? groups.get(item) : undefined;
  };

  const filterList = (all: readonly T[], last = lists.get(all)): T[] => {
    const kept = all.flatMap((item) => filterItem(item) ?? []);
    const isSame = (other: readonly T[] | undefined): boolean =>
      other?.length === kept.length && other.every((item, at) => item === kept[at]);
    const result = ([last, all].find(isSame) ?? kept) as T[];
    lists.set(all, result);
    return result;
  };

  // Apart, so that a change of user does not build the entries anew.
  const source = computed(items);
  let shown: T[] | undefined;
  return computed(() => {
    checker?.lookAtRoutes();
    return (shown = filterList(source(), shown));
  });
}
