export class Article {
  /** Ties the class to its typed actions. It exists for the compiler alone. */
  declare readonly __abilityKey?: 'Article';

  constructor(
    readonly id: number,
    readonly tenant: string,
    readonly authorId: string,
    readonly isPublished: boolean,
    readonly title: string,
    readonly body = '',
  ) {}

  with(changes: Partial<Pick<Article, 'isPublished' | 'title' | 'body'>>): Article {
    const { isPublished = this.isPublished, title = this.title, body = this.body } = changes;
    return new Article(this.id, this.tenant, this.authorId, isPublished, title, body);
  }
}
