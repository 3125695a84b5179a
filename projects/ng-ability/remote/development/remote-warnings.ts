import { Injectable } from '@angular/core';
import { ɵclassName, ɵcurrentCheck, ɵisInsideComputed } from 'ng-ability/policy';

const KNOWN_KEYS = ['allowed', 'reason', 'error', 'question'];

/** Writes each warning about `remoteAnswers()` once per app. */
@Injectable({ providedIn: 'root' })
export class RemoteWarnings {
  readonly #written = new Set<string>();

  ifUnknownKeys(answer: object): void {
    const unknown = Object.keys(answer).filter((key) => !KNOWN_KEYS.includes(key));
    if (unknown.length) {
      this.#warn(
        `An answer from load() has keys that mean nothing to remoteAnswers(): ${unknown.join(', ')}. ` +
          'Answers are matched by position. If the server may reorder them, give each as { question, allowed }.',
      );
    }
  }

  ifInComputed(): void {
    if (ɵisInsideComputed()) {
      this.#warn(
        `${ɵclassName(ɵcurrentCheck()!.answering!.no.ability)} reads a computed() that calls ask(). While the answer ` +
          'is pending or has failed, the computed keeps only false, which allows if it is negated. ' +
          'Call ask() directly in can().',
      );
    }
  }

  #warn(message: string): void {
    if (!this.#written.has(message)) {
      this.#written.add(message);
      console.warn(`[ng-ability] ${message}`);
    }
  }
}
