// The query chooses the page: ?dir=rtl, ?layout=fill|fullscreen|flow, and ?second=APP_ID for two apps.
import { APP_ID, type Type } from '@angular/core';
import { MATERIAL_ANIMATIONS } from '@angular/material/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideAbilityDevtools } from 'ability-devtools';
import { provideAbilities } from 'ng-ability';
import { Admin } from './admin';
import { MenuAbility, Session } from './policy';
import { Widget } from './widget';

const query = new URLSearchParams(location.search);
document.dir = query.get('dir') ?? 'ltr';
document.body.className = query.get('layout') ?? 'fill';

async function start(root: Type<unknown>, tag: string, id: string): Promise<void> {
  document.body.prepend(document.createElement(tag));
  await bootstrapApplication(root, {
    providers: [
      { provide: APP_ID, useValue: id },
      { provide: MATERIAL_ANIMATIONS, useValue: { animationsDisabled: true } },
      provideAbilities(Session, [MenuAbility]),
      provideAbilityDevtools({ personas: { Owner: { role: 'owner' } } }),
    ],
  });
}

void start(Admin, 'app-admin', 'ng').then(() => {
  const second = query.get('second');
  return second ? start(Widget, 'app-widget', second) : undefined;
});
