// What the panel says of the present is for the present user, and the newest copy of a record.
import { fireEvent } from '@testing-library/angular';
import { ability } from '../../../../test/app';
import { inspect, isolateInspector, logged, openTab } from '../../../../test/inspected-app';
import { pause } from '../../../../test/routed-app';

isolateInspector();

const ada = { id: 'ada', role: 'admin' };
const vera = { id: 'vera', role: 'viewer' };
const posts = ability(
  'Post',
  (user, action, post) => action === 'read' || (user?.role === 'admin' && !post?.isPublished),
);

it('views the app as the JSON on screen, though the user has changed since it was typed', async () => {
  const { can, user } = inspect([posts]);
  user.set(ada);
  can('Post', 'read');
  const ui = await openTab('What if');
  const typed = { ...ada, team: 'news' };
  fireEvent.input(ui.getByLabelText('User as JSON'), { target: { value: JSON.stringify(typed) } });
  user.set(vera);
  await pause(20);

  await ui.click('button', 'View as this user');
  can('Post', 'read');
  expect(logged()[0].user).toEqual(typed);
});
