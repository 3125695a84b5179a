// A small app for the library's specs.
import { ApplicationRef, ErrorHandler, Injectable, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { AbilityFor, deny, NgAbilityService, provideAbilities } from 'ng-ability';

export const ann = { id: 'ann' };
export const bob = { id: 'bob' };

@Injectable({ providedIn: 'root' })
export class Session {
  abilityContext = signal<unknown>(ann);
  abilityContextReady = signal(true);
}

export class Article {
  constructor(
    public authorId: string,
    public title = `by ${authorId}`,
  ) {}
}

@AbilityFor(Article, 'Article', (thing) => thing.__typename === 'Article')
export class ArticleAbility {
  can(user, action, article?) {
    if (action === 'view') return true;
    if (!user) return deny('Sign in first');
    if (action === 'edit') return article?.authorId === user.id || deny('Only the author may edit');
    return action === 'create';
  }
}

/** An ability class that answers with `can`. */
export function ability(matchers, can: (...args) => unknown = () => true) {
  class TestAbility {
    can(...args) {
      return can(...args) as boolean;
    }
  }
  AbilityFor(...([matchers].flat() as [string]))(TestAbility);
  return TestAbility;
}

export function setUp(abilities = [ArticleAbility], providers = []) {
  TestBed.configureTestingModule({ providers: [provideAbilities(Session, abilities), providers] });
  return TestBed.inject(NgAbilityService);
}

export function collectErrors() {
  const errors = [];
  return {
    errors,
    provider: { provide: ErrorHandler, useValue: { handleError: (error) => errors.push(error) } },
  };
}

/** Lets Angular react by itself: nothing here forces a change detection. */
export async function settle() {
  for (let round = 0; round < 3; round++) {
    await new Promise((resolve) => setTimeout(resolve));
    await TestBed.inject(ApplicationRef).whenStable();
  }
}

export async function signIn(user) {
  TestBed.inject(Session).abilityContext.set(user);
  await settle();
}

export async function setReady(ready) {
  TestBed.inject(Session).abilityContextReady.set(ready);
  await settle();
}
