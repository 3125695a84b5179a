import { ElementRef, inject, Injector } from '@angular/core';
import type { AbilityDecision } from 'ng-ability/policy';

/** Room for the inspector's notes, which would cost a long list too much in a WeakMap. */
interface Noted {
  record?: unknown;
  memo?: unknown;
}

/** A directive, as the inspector sees it. */
export interface DirectiveSource extends Noted {
  readonly kind: 'directive';
  readonly name: string;
  readonly directive: object;
  /** For a link: its URL, and the route whose guard it is asking. */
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
export interface PipeSource extends Noted {
  readonly kind: 'pipe';
  readonly name: string;
  readonly injector: Injector;
  /** A node of its template. Absent when code created the pipe. */
  readonly node: Node | undefined;
}

/** Runs in the pipe's injection context. */
export function pipeSource(name: string): PipeSource {
  const node = inject(ElementRef, { optional: true })?.nativeElement;
  return { kind: 'pipe', name, injector: inject(Injector), node };
}

/** One call of a guard. */
export interface GuardSource {
  readonly kind: 'guard';
  readonly name: string;
  readonly url: string;
  /** The same for all checks of one call. */
  readonly call?: object;
  /** The snapshot that the router passed, whose parameters say what in the URL is secret. */
  readonly route?: { readonly params: Record<string, unknown> };
}

/** Who asked. In a production build, the asker itself stands in, and has none of these fields. */
export type CheckSource = DirectiveSource | PipeSource | GuardSource;

let current: CheckSource | undefined;

export function currentSource(): CheckSource | undefined {
  return current;
}

/** Attributes the checks that `ask` makes to a source. */
export function withSource<T>(source: CheckSource | undefined, ask: () => T): T {
  const outer = current;
  current = source;
  try {
    return ask();
  } finally {
    current = outer;
  }
}

/** The sources of some kinds, by default of all. */
export type SourceOf<K = unknown> = Extract<CheckSource, { kind: K }>;
