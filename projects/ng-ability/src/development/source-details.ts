// What a development build adds to the source of a check, for the inspector and for warnings.
import { ElementRef, inject, Injector } from '@angular/core';
import type { AbilityDecision } from 'ng-ability/policy';

/** Room for the inspector's notes, which would cost a long list too much in a WeakMap. */
interface Noted {
  record?: unknown;
  memo?: unknown;
}

/** A directive, as the inspector sees it. */
export interface DirectiveDetails extends Noted {
  readonly kind: 'directive';
  readonly name: string;
  readonly directive: object;
  /** For a link: its URL, and the route whose guard it is checking. */
  readonly link?: string;
  /** The host element, or a structural directive's anchor comment. */
  readonly node: Node;
  /** The nodes that it shows at present. */
  shown(): readonly Node[];
  /** Whether it withholds its content for lack of permission. */
  hiding(): boolean;
  /** The decision that it acts on. */
  current(): AbilityDecision;
  /** The same check, run afresh. */
  recheck(): AbilityDecision;
}

/** One use of a pipe. */
export interface PipeDetails extends Noted {
  readonly kind: 'pipe';
  readonly name: string;
  readonly injector: Injector;
  /** A node of its template. Absent when code created the pipe. */
  readonly node: Node | undefined;
}

/** Runs in the pipe's injection context. */
export function pipeDetails(name: string): PipeDetails {
  const node = inject(ElementRef, { optional: true })?.nativeElement;
  return { kind: 'pipe', name, injector: inject(Injector), node };
}

/** One call of a guard. */
export interface GuardDetails {
  readonly kind: 'guard';
  readonly name: string;
  readonly url: string;
  /** The same for all checks of one call. */
  readonly call?: object;
  /** The snapshot that the router passed, whose parameters say what in the URL is secret. */
  readonly route?: { readonly params: Record<string, unknown> };
}

/** The details of some kinds of source, by default of all. */
export type SourceDetails<K = unknown> = Extract<
  DirectiveDetails | PipeDetails | GuardDetails,
  { kind: K }
>;
