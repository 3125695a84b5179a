import { inject, Injectable, signal } from '@angular/core';
import { NgAbilityService } from 'ng-ability';
import { Session } from '../auth/session';
import { Article } from './article';

const SEED = [
  new Article(
    1,
    'Acme',
    'eli',
    true,
    'A field guide to style sheets',
    'Every house style begins as a list of arguments that nobody wants to have twice.',
  ),
  new Article(
    2,
    'Acme',
    'ada',
    true,
    'What we learned from our readers',
    'They skim, they scroll, and they always find the typo in the headline.',
  ),
  new Article(
    3,
    'Acme',
    'eli',
    false,
    'Notes on the spring issue',
    'Three features, two interviews, and a crossword that does not work yet.',
  ),
  new Article(
    4,
    'Acme',
    'rory',
    false,
    'In praise of the footnote',
    'The best part of any book is at the bottom of the page.',
  ),
  new Article(
    5,
    'Globex',
    'gus',
    true,
    'Globex opens a print shop',
    'The press arrived on Tuesday. The door was widened on Wednesday.',
  ),
  new Article(
    6,
    'Globex',
    'gus',
    false,
    'Next year’s plan',
    'More of what worked, and a second kettle.',
  ),
];

/** In-memory data. A real app's server must enforce the same rules. */
@Injectable({ providedIn: 'root' })
export class ArticleStore {
  readonly #abilities = inject(NgAbilityService);
  readonly #session = inject(Session);
  readonly #articles = signal<readonly Article[]>(SEED);
  #lastId = SEED.length;

  readonly articles = this.#articles.asReadonly();

  async load(id: number): Promise<Article | undefined> {
    return this.articles().find((article) => article.id === id);
  }

  create(text: Pick<Article, 'title' | 'body'>): void {
    this.#abilities.authorize(Article, 'create');
    // A persona in the inspector can get here with nobody signed in.
    const { tenant, id } = this.#session.user() ?? { tenant: 'Acme', id: '' };
    this.#articles.update((all) => [
      new Article(++this.#lastId, tenant, id, false, text.title, text.body),
      ...all,
    ]);
  }

  edit(article: Article, text: Pick<Article, 'title' | 'body'>): void {
    this.#abilities.authorize(article, 'edit');
    this.#replace(article.with(text));
  }

  publish(article: Article): void {
    this.#abilities.authorize(article, 'publish');
    this.#replace(article.with({ isPublished: true }));
  }

  delete(article: Article): void {
    this.#abilities.authorize(article, 'delete');
    this.#articles.update((all) => all.filter(({ id }) => id !== article.id));
  }

  #replace(article: Article): void {
    this.#articles.update((all) => all.map((it) => (it.id === article.id ? article : it)));
  }
}
