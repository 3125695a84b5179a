import { TestBed } from '@angular/core/testing';
import { provideAbilityDevtools } from 'ability-devtools';
import { NgAbilityService, provideAuthorization } from 'ng-ability';
import { throwError } from 'rxjs';
import { ArticleAbility, collectErrors } from '../../../test/app';
import { isolateInspector, openRow, openTab, textOf } from '../../../test/inspected-app';

isolateInspector();

it('shows the error of a user who did not load, and opens every tab', async () => {
  const outage = new Error('The directory is down');
  const { errors, provider } = collectErrors();
  TestBed.configureTestingModule({
    providers: [
      provideAuthorization({ user: () => throwError(() => outage), abilities: [ArticleAbility] }),
      provideAbilityDevtools(),
      provider,
    ],
  });
  TestBed.inject(NgAbilityService).can('Article', 'create');

  const ui = await openRow(/create/);
  expect(textOf(ui.getByRole('region', { name: 'Decision' }))).toContain(outage.message);
  for (const tab of ui.getAllByRole('tab')) {
    await openTab(textOf(tab));
  }
  expect(errors).toEqual([outage]);
});
