import { fireEvent, render, screen } from '@testing-library/angular';
import userEvent from '@testing-library/user-event';
import { provideAbilities } from 'ng-ability';
import { ann, Article, ArticleAbility, bob, Session, setReady, signIn } from '../../test/app';
import { ArticleEditor } from './extracted/article-editor';

it('the signal form takes input and saves only while the check allows', async () => {
  const saved = jest.fn();
  const { container } = await render(ArticleEditor, {
    inputs: { article: new Article('ann') as never },
    on: { saved },
    providers: [provideAbilities(Session, [ArticleAbility])],
  });
  const submit = () => fireEvent.submit(container.querySelector('form'));
  submit();
  await userEvent.type(screen.getByRole('textbox'), 'Draft');

  await signIn(bob);
  expect(screen.getByRole('textbox')).toBeDisabled();
  expect(screen.getByRole('button')).toBeDisabled();
  expect(container).toHaveTextContent('Only the author may edit');
  submit();

  await setReady(false);
  await signIn(ann);
  expect(screen.getByRole('textbox')).toBeDisabled();
  submit();
  expect(saved).not.toHaveBeenCalled();

  await setReady(true);
  await userEvent.click(screen.getByRole('button'));
  expect(saved.mock.calls).toEqual([[{ title: 'Draft' }]]);
});
