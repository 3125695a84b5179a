import { isPlatformServer } from '@angular/common';
import { inject, Injectable, makeStateKey, PLATFORM_ID, TransferState } from '@angular/core';
import type { ɵMatcherIndex, ɵRegistration } from 'ng-ability/policy';
import type { Answer } from './entry';

/** By key. `null` stands where a key turned out to mean two questions with different answers. */
type Answers = Record<string, Answer | null>;

const STATE = /* @__PURE__ */ makeStateKey<Answers>('ng-ability.remote');

/** Hands the answers of a server render to the browser, so that hydration starts from them. */
@Injectable({ providedIn: 'root' })
export class Handover {
  readonly #state = inject(TransferState);
  readonly #isServer = isPlatformServer(inject(PLATFORM_ID));
  readonly #answers: Answers = this.#state.get(STATE, {});
  readonly #isActive = this.#isServer || this.#state.hasKey(STATE);
  /** An ability may have several sources of answers. */
  readonly #sources = new WeakMap<object, object[]>();

  /** Names a question alike on both sides, where classes have other minified names. */
  keyOf(
    source: object,
    index: ɵMatcherIndex,
    { ability }: ɵRegistration,
    userKey: unknown,
    question: string,
  ): string | undefined {
    if (!this.#isActive) {
      return undefined;
    }
    const sources = this.#sources.get(ability) ?? [];
    this.#sources.set(ability, sources.includes(source) ? sources : sources.concat(source));
    try {
      const user = JSON.stringify(userKey);
      // A user whose fields JSON cannot see would pass for any other.
      return user === '{}'
        ? undefined
        : `${placeOf(ability, index)} ${this.#sources.get(ability)!.indexOf(source)} ${digest(user)} ${question}`;
    } catch {
      return undefined;
    }
  }

  give(key: string, answer: Answer): void {
    if (this.#isServer) {
      this.#answers[key] = key in this.#answers && this.#answers[key] !== answer ? null : answer;
      this.#state.set(STATE, this.#answers);
    }
  }

  /** Gives an answer once. */
  take(key: string): Answer | undefined {
    if (this.#isServer) {
      return undefined;
    }
    const answer = this.#answers[key] ?? undefined;
    delete this.#answers[key];
    return answer;
  }
}

/** Where an ability is registered: in which scope from the root, as which one, and under which keys. */
function placeOf(ability: object, index: ɵMatcherIndex): string {
  const scopes: ɵRegistration[][] = [];
  for (let scope: ɵMatcherIndex | undefined = index; scope; scope = scope.parent) {
    scopes.unshift([...scope.globalAbilities, ...scope.keyed.values(), ...scope.predicates]);
  }
  const depth = scopes.findIndex((all) => all.some((it) => it.ability === ability));
  return scopes[depth]
    .flatMap((it, at) =>
      it.ability === ability
        ? `${depth}.${at}${typeof it.no.matcher === 'string' ? it.no.matcher : ''}`
        : [],
    )
    .join();
}

/** Keeps the user's data out of the page. */
function digest(text: string): string {
  let sum = 0;
  for (let index = 0; index < text.length; index++) {
    sum = (sum * 65_599 + text.charCodeAt(index)) % 137_438_953_447;
  }
  return sum.toString(36);
}
