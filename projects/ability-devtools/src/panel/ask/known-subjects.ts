import { ɵclassName, ɵisPredicate } from 'ng-ability/policy';
import type { Inspector } from '../../inspector';
import type { Held, ScopeInfo } from '../../recording/check-row';
import { withNewestCopies } from '../../recording/newest-copies';
import { indexOf } from '../../recording/scope-index';

/** Something to ask about. It keeps no thing alive. */
export interface KnownSubject {
  readonly key: string;
  readonly label: string;
  readonly scope: ScopeInfo;
  readonly subject: Held;
  readonly thing?: Held;
}

/** The keys and classes that abilities are registered for, then what the app has asked about. */
export function knownSubjects({ scopes, log }: Inspector): KnownSubject[] {
  const known = new Map<string, KnownSubject>();
  const add = (id: string, target: string, scope: ScopeInfo, subject: Held, thing?: Held): void => {
    const key = `${scope.id} ${id}`;
    const label = scope.scope.parent ? `${target} (${scope.name})` : target;
    known.set(key, { key, label, scope, subject, thing });
  };

  for (const scope of scopes.ofTheApp()) {
    for (const {
      no: { matcher },
    } of indexOf(scope)?.registrations ?? []) {
      if (typeof matcher === 'string' || (matcher && !ɵisPredicate(matcher))) {
        const label = typeof matcher === 'string' ? `'${matcher}'` : ɵclassName(matcher);
        add(label, label, scope, { deref: () => matcher });
      }
    }
  }
  const rows = withNewestCopies(log.rows());
  // A subject's first check gives it its place in the list, and its latest check gives the copy.
  const byFirstCheck = [...rows].sort((one, other) => one.id - other.id);
  for (const row of [...byFirstCheck, ...rows]) {
    const { key, action, target, thing } = row.question;
    const isThing = !!thing || typeof row.answer.subjectRef.deref() === 'object';
    add(
      isThing ? key.slice(action.length) : target,
      target,
      row.scope,
      row.answer.subjectRef,
      row.answer.thingRef,
    );
  }
  return [...known.values()];
}
