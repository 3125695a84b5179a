import { ɵdescribeSubject, type ɵObservedCheck } from 'ng-ability';
import type { Question } from './check-row';
import { clip, type Json, type Snapshots } from './snapshots';

interface Name {
  readonly label: string;
  readonly key: string;
  /** Whether the thing says what it is, by its class or `__typename`. */
  readonly isTyped?: boolean;
}

/** Names checks, so that a refetched thing counts as a repeat of the one before. */
export class Questions {
  readonly #names = new WeakMap<object, Name>();
  readonly #classesByName = new Map<string, number>();

  constructor(private readonly snapshots: Snapshots) {}

  /** Gives `before` back if it still fits, since building and hashing keys shows in the benchmark. */
  of({ subject, action = '', thing }: ɵObservedCheck, before?: Question): Question {
    const first = this.#name(subject);
    const third = thing === undefined ? undefined : this.#name(thing);
    if (
      before?.action === action &&
      before.subjectKey === first.key &&
      before.thingKey === third?.key
    ) {
      return before;
    }
    return {
      key: `${action}\n${first.key}\n${third?.key ?? ''}`,
      forceKey: `${action}\n${third?.isTyped ? `${third.key}\n` : `${first.key}\n${third?.key ?? ''}`}`,
      target: third ? `${first.label} · ${third.label}` : first.label,
      action,
      subjectKey: first.key,
      thingKey: third?.key,
    };
  }

  #name(value: unknown): Name {
    if (!isObject(value)) {
      const text = clip(String(value), 80);
      return typeof value === 'string'
        ? { label: `'${text}'`, key: `'${clip(value)}` }
        : { label: text, key: text };
    }
    let name = this.#names.get(value);
    if (!name) {
      name = typeof value === 'function' ? this.#nameClass(value) : this.#nameThing(value);
      this.#names.set(value, name);
    }
    return name;
  }

  #nameClass(type: object): Name {
    const label = ɵdescribeSubject(type);
    const namesakes = this.#classesByName.get(label) ?? 0;
    this.#classesByName.set(label, namesakes + 1);
    return { label, key: `class ${label} ${namesakes}` };
  }

  /** By its `id` if it has one, and otherwise by its content. */
  #nameThing(thing: object): Name {
    const type = clip(ɵdescribeSubject(thing), 40);
    const isTyped = type !== 'Object' && type !== 'Array';
    const snapshot = this.snapshots.take(thing);
    const id = (snapshot as Record<string, Json | undefined>)['id'];
    if (typeof id === 'number' || (typeof id === 'string' && !id.startsWith('['))) {
      const label = `${type} #${id}`;
      // Plain objects of different kinds may share an id. Their fields tell them apart.
      return {
        label,
        isTyped,
        key: isTyped ? label : `${label} ${hash(Object.keys(snapshot!).join())}`,
      };
    }
    return { label: `${type} {…}`, isTyped, key: `${type} ${hash(JSON.stringify(snapshot))}` };
  }
}

export function isObject(value: unknown): value is object {
  return (typeof value === 'object' && value !== null) || typeof value === 'function';
}

/** Keeps keys short, and app data out of the storage that forced checks are saved to. */
function hash(text: string): number {
  let sum = 0;
  for (let index = 0; index < text.length; index++) {
    sum = (sum * 131 + text.charCodeAt(index)) % 35_184_372_088_777;
  }
  return sum;
}
