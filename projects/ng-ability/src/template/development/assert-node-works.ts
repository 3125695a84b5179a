import { signal } from '@angular/core';
import {
  consumerAfterComputation,
  consumerBeforeComputation,
  consumerDestroy,
  consumerPollProducersForChange,
  type ReactiveNode,
} from '@angular/core/primitives/signals';
import { NgAbilityError } from 'ng-ability/policy';

/**
 * Tries a directive's node on a signal. Its fields are no stable API of Angular, and a node that
 * missed a change would leave content on the page after a sign-out.
 *
 * @param wasWoken - Whether the node has asked to be polled.
 */
export function assertNodeWorks(node: ReactiveNode, wasWoken: () => boolean): void {
  const probe = signal(0);
  const outer = consumerBeforeComputation(node);
  probe();
  consumerAfterComputation(node, outer);
  node.dirty = false;
  probe.set(1);
  const works = wasWoken() && node.dirty && consumerPollProducersForChange(node);
  consumerDestroy(node);
  if (!works) {
    throw new NgAbilityError(
      'unsupported-angular',
      'The directives cannot follow signals, so they would miss a sign-out. Update ng-ability for ' +
        "this version of Angular. With module federation, share @angular/core's secondary entry " +
        'points as singletons.',
    );
  }
}
