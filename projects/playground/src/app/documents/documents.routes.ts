import type { ActivatedRouteSnapshot, Routes } from '@angular/router';
import { canActivateAbility, provideAbilities } from 'ng-ability';
import { DocumentList } from './document-list';
import { DocumentPage } from './document-page';
import { DocumentAbility } from './document.ability';
import { DOCUMENTS, type SharedDocument } from './shared-document';

const findDocument = (route: ActivatedRouteSnapshot): SharedDocument | null =>
  DOCUMENTS.find((it) => it.id === route.params['id']) ?? null;

export default [
  {
    path: '',
    // On the parent, so that the list and the page share their answers.
    providers: [provideAbilities([DocumentAbility])],
    children: [
      { path: '', component: DocumentList },
      {
        path: ':id',
        component: DocumentPage,
        resolve: { document: findDocument },
        canActivate: [canActivateAbility('Document', 'view', findDocument)],
      },
    ],
  },
] satisfies Routes;
