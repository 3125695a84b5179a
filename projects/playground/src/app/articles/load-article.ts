import { inject } from '@angular/core';
import { RedirectCommand, type ResolveFn, Router } from '@angular/router';
import type { Article } from './article';
import { ArticleStore } from './article-store';

export const loadArticle: ResolveFn<Article> = async (route) => {
  const toList = new RedirectCommand(inject(Router).parseUrl('/articles'));
  return (await inject(ArticleStore).load(Number(route.params['id']))) ?? toList;
};
