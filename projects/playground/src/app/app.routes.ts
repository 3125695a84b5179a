import type { Routes } from '@angular/router';
import { canActivateAbility, canMatchAbility, redirectToFirstOpen } from 'ng-ability';
import { permissionGuard } from 'ng-ability/permissions';
import { ArticleEditor } from './articles/article-editor';
import { ArticleList } from './articles/article-list';
import { ArticlePage } from './articles/article-page';
import { loadArticle } from './articles/load-article';
import { ReviewPage } from './articles/review-page';
import { AdminFallback } from './auth/admin-fallback';
import { Forbidden } from './auth/forbidden';
import { SignIn } from './auth/sign-in';

export const routes: Routes = [
  { path: '', pathMatch: 'full', redirectTo: redirectToFirstOpen(['/admin', '/articles']) },
  { path: 'articles', component: ArticleList },
  {
    path: 'articles/new',
    component: ArticleEditor,
    canActivate: [canActivateAbility('Article', 'create')],
  },
  {
    path: 'articles/:id',
    component: ArticlePage,
    resolve: { article: loadArticle },
    canActivate: [canActivateAbility('Article', 'view', (route) => route.data['article'])],
  },
  {
    path: 'articles/:id/edit',
    component: ArticleEditor,
    resolve: { article: loadArticle },
    canActivate: [canActivateAbility('Article', 'edit', (route) => route.data['article'])],
  },
  {
    path: 'admin',
    canMatch: [canMatchAbility('AdminArea', 'view')],
    loadChildren: () => import('./admin/admin.routes'),
  },
  // A link that would end here is hidden.
  { path: 'admin', data: { canOpen: false }, children: [{ path: '**', component: AdminFallback }] },
  { path: 'review', component: ReviewPage, canActivate: [permissionGuard('article.review')] },
  { path: 'documents', loadChildren: () => import('./documents/documents.routes') },
  { path: 'pitfalls', loadChildren: () => import('./pitfalls/pitfalls.routes') },
  { path: 'archive', loadComponent: () => import('./stress/archive-page') },
  { path: 'stress', loadComponent: () => import('./stress/stress-page') },
  { path: 'sign-in', component: SignIn },
  { path: '403', component: Forbidden },
  { path: '**', redirectTo: 'articles' },
];
