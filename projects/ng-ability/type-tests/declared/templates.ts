import { Component } from '@angular/core';
import { CanActDirective, CannotActDirective, CanPipe } from 'ng-ability';
import { EnableIfCanDirective } from 'ng-ability/controls';
import { Article, type Comment } from './model';

@Component({
  imports: [CanActDirective, CannotActDirective, CanPipe, EnableIfCanDirective],
  templateUrl: './templates.html',
})
export class Templates<T extends Article> {
  readonly Article = Article;
  readonly article?: Article;
  readonly generic?: T;
  readonly comment: Comment = {};
}
