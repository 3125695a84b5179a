import type { ɵObservedCheck } from 'ng-ability';
import { ɵdescribeSubject } from 'ng-ability/policy';
import { clip, isObject, type Json } from '../snapshots/json';
import { Mask, VERSION_1_KEYS } from '../snapshots/mask';
import { SHORT, Snapshots } from '../snapshots/snapshots';
import { hash } from './hash';
import type { Names } from './names';

/**
 * The key under which simulation format 1 stored a forced check. It hashes a snapshot, so it can
 * be matched to a check but not rewritten.
 */
export class Version1Keys {
  readonly #snapshots: Snapshots;

  constructor(
    private readonly names: Names,
    maskedKeys: readonly string[] = VERSION_1_KEYS,
  ) {
    const mask = new Mask(maskedKeys);
    this.#snapshots = new Snapshots({ hidesField: (key) => mask.hidesKey(key), text: clip });
  }

  of({ subject, action = '', thing }: ɵObservedCheck): string {
    return typeof thing === 'object' && thing && isTyped(thing)
      ? `${action}\n${this.#keyOf(thing)}\n`
      : `${action}\n${this.#keyOf(subject)}\n${thing === undefined ? '' : this.#keyOf(thing)}`;
  }

  #keyOf(value: unknown): string {
    if (!isObject(value)) {
      return typeof value === 'string' ? `'${clip(value)}` : clip(String(value), 80);
    }
    if (typeof value === 'function') {
      const [name, namesakes = 0] = this.names.classKey(value).split('/');
      return `class ${name} ${namesakes}`;
    }
    const type = clip(ɵdescribeSubject(value), 40);
    const snapshot = this.#snapshots.take(value, { ...SHORT, getters: 'skip' });
    const id = (snapshot as Record<string, Json | undefined>)['id'];
    if (typeof id === 'number' || (typeof id === 'string' && !id.startsWith('['))) {
      return `${type} #${id}${isTyped(value) ? '' : ` ${hash(Object.keys(snapshot!).join())}`}`;
    }
    return `${type} ${hash(JSON.stringify(snapshot))}`;
  }
}

function isTyped(thing: object): boolean {
  return !['Object', 'Array'].includes(ɵdescribeSubject(thing));
}
