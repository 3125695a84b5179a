import { Article, settle } from '../../test/app';
import { page, routedApp } from '../../test/routed-app';
import { mayViewArticle } from './extracted/missing-thing';

it.each([
  [new Article('ann'), 'article'],
  [null, 'not found'],
  [undefined, 'not found'],
])(
  'the guard for a thing that may be missing leads from %p to the %s page',
  async (thing, text) => {
    const app = routedApp([
      {
        path: 'article',
        component: page('article'),
        resolve: { article: async () => thing },
        canActivate: [mayViewArticle],
      },
      { path: '404', component: page('not found') },
    ]);
    await app.go('/article');
    await settle();
    expect(app.text()).toBe(text);
  },
);
