import {
  type AfterViewChecked,
  booleanAttribute,
  contentChildren,
  Directive,
  inject,
  Input,
  type OnDestroy,
  type Signal,
  signal,
} from '@angular/core';
import { NgModel } from '@angular/forms';
import type { AbilityDecision } from 'ng-ability';
import { type PermissionRule, PermissionService } from 'ng-ability/permissions';
import { HostLock, LOCK_BINDINGS } from './host-lock';

/**
 * Disables its host unless the user meets a rule about names and roles. It locks as `enableIfCan` does.
 *
 * ```html
 * <button [enableIfPermission]="{ any: 'report.view', none: 'TRIAL' }">Export</button>
 * ```
 */
@Directive({
  selector: '[enableIfPermission]',
  exportAs: 'enableIfPermission',
  host: LOCK_BINDINGS,
})
export class EnableIfPermissionDirective implements AfterViewChecked, OnDestroy {
  readonly #rule = signal<PermissionRule | null | undefined>(undefined);
  readonly #permissions = inject(PermissionService);
  private readonly models = contentChildren(NgModel, { descendants: true });
  readonly #lock = new HostLock({
    directive: this,
    name: ngDevMode && 'enableIfPermission',
    check: () => this.#permissions.explain(this.#rule()),
    isStrict: () => this.enableIfPermissionStrict,
    models: () => this.models(),
  });

  /** A name, a list of which one is enough, or `{ any, all, none, signedIn }`. */
  @Input({ required: true }) set enableIfPermission(rule: PermissionRule | null | undefined) {
    this.#rule.set(rule);
  }

  /** Also makes the host `inert`. That works for any widget, but hides it from screen readers. */
  @Input({ transform: booleanAttribute }) enableIfPermissionStrict = false;

  /** The current decision, for a tooltip or a hint. */
  readonly decision: Signal<AbilityDecision> = this.#lock.decision;

  ngAfterViewChecked(): void {
    this.#lock.update();
  }

  ngOnDestroy(): void {
    this.#lock.destroy();
  }

  /** Whether the host is denied, and is the kind of Material component that has this class. */
  protected isDenied(materialClass: string): boolean {
    return this.#lock.isDenied(materialClass);
  }
}
