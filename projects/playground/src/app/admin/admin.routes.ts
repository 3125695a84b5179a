import type { Routes } from '@angular/router';
import { provideAbilities } from 'ng-ability';
import { MemberList } from './member-list';
import { MemberAbility } from './member.ability';

export default [
  // The ability loads with this route, and only what is below the route can see it.
  { path: '', providers: [provideAbilities([MemberAbility])], component: MemberList },
] satisfies Routes;
