// The checks of an ordinary app: eight kinds of thing in turn, each with an ability of its own,
// behind two gatekeepers. The classes are written out, so that they share no compiled code.
import { createEnvironmentInjector, type EnvironmentInjector } from '@angular/core';
import { createMongoAbility } from 'casl-ability-7';
import { AbilityFor, GlobalAbility, NgAbilityService, provideAbilities } from 'ng-ability';
import { Session, type User } from './policy';
import { timed } from './timed';

interface Thing {
  readonly authorId: number;
}
class Article {
  title = '';
  constructor(readonly authorId: number) {}
}
class Comment {
  text = '';
  constructor(readonly authorId: number) {}
}
class Invoice {
  total = '';
  constructor(readonly authorId: number) {}
}
class Order {
  status = '';
  constructor(readonly authorId: number) {}
}
class Project {
  name = '';
  constructor(readonly authorId: number) {}
}
class Task {
  due = '';
  constructor(readonly authorId: number) {}
}
class Team {
  size = '';
  constructor(readonly authorId: number) {}
}
class Report {
  period = '';
  constructor(readonly authorId: number) {}
}

@AbilityFor(Article, 'Article')
class ArticleAbility {
  can(user: User, action: string, thing?: Thing): boolean {
    return action === 'edit' && (!thing || thing.authorId === user.id);
  }
}

@AbilityFor(Comment, 'Comment')
class CommentAbility {
  can(user: User, action: string, thing?: Thing): boolean {
    return action === 'edit' && (!thing || thing.authorId === user.id);
  }
}

@AbilityFor(Invoice, 'Invoice')
class InvoiceAbility {
  can(user: User, action: string, thing?: Thing): boolean {
    return action === 'edit' && (!thing || thing.authorId === user.id);
  }
}

@AbilityFor(Order, 'Order')
class OrderAbility {
  can(user: User, action: string, thing?: Thing): boolean {
    return action === 'edit' && (!thing || thing.authorId === user.id);
  }
}

@AbilityFor(Project, 'Project')
class ProjectAbility {
  can(user: User, action: string, thing?: Thing): boolean {
    return action === 'edit' && (!thing || thing.authorId === user.id);
  }
}

@AbilityFor(Task, 'Task')
class TaskAbility {
  can(user: User, action: string, thing?: Thing): boolean {
    return action === 'edit' && (!thing || thing.authorId === user.id);
  }
}

@AbilityFor(Team, 'Team')
class TeamAbility {
  can(user: User, action: string, thing?: Thing): boolean {
    return action === 'edit' && (!thing || thing.authorId === user.id);
  }
}

@AbilityFor(Report, 'Report')
class ReportAbility {
  can(user: User, action: string, thing?: Thing): boolean {
    return action === 'edit' && (!thing || thing.authorId === user.id);
  }
}

@AbilityFor(GlobalAbility)
class SignedInGate {
  can(user: User | null): boolean {
    return user !== null;
  }
}

@AbilityFor(GlobalAbility)
class ArchiveGate {
  can(_user: User, action: string): boolean {
    return action !== 'purge';
  }
}

const KEYS = ['Article', 'Comment', 'Invoice', 'Order', 'Project', 'Task', 'Team', 'Report'];
const CLASSES = [Article, Comment, Invoice, Order, Project, Task, Team, Report];
const ABILITIES = [
  ArticleAbility,
  CommentAbility,
  InvoiceAbility,
  OrderAbility,
  ProjectAbility,
  TaskAbility,
  TeamAbility,
  ReportAbility,
];
const ACTIONS = ['edit', 'delete'];
const THINGS = Array.from({ length: 64 }, (_, at) => new CLASSES[at & 7]((at >> 3) & 1));

// Each loop is written out, so that the libraries share no call site.
export function appCheckVariants(root: EnvironmentInjector): Record<string, () => number> {
  const service = createEnvironmentInjector(
    [provideAbilities(Session, [SignedInGate, ArchiveGate, ...ABILITIES])],
    root,
  ).get(NgAbilityService);
  // CASL needs no gatekeepers: its rules are built for one user. It has a rule for every question,
  // since it is slower on those that have none, which would flatter us.
  const rulesFor = <S>(subject: S): { action: string; subject: S }[] =>
    [
      { action: 'edit', conditions: { authorId: 0 } },
      { action: 'delete', inverted: true },
    ].map((rule) => ({ ...rule, subject }));
  const caslKeys = createMongoAbility(KEYS.flatMap(rulesFor));
  const caslClasses = createMongoAbility(CLASSES.flatMap(rulesFor));

  return {
    'app key': timed((count) => {
      let allowed = 0;
      for (let i = 0; i < count; i++)
        if (service.can(KEYS[i & 7], ACTIONS[(i >> 3) & 1])) allowed++;
      return allowed;
    }),
    'app key, CASL': timed((count) => {
      let allowed = 0;
      for (let i = 0; i < count; i++)
        if (caslKeys.can(ACTIONS[(i >> 3) & 1], KEYS[i & 7])) allowed++;
      return allowed;
    }),
    'app instance': timed((count) => {
      let allowed = 0;
      for (let i = 0; i < count; i++) if (service.can(THINGS[i & 63], 'edit')) allowed++;
      return allowed;
    }),
    'app instance, CASL': timed((count) => {
      let allowed = 0;
      for (let i = 0; i < count; i++) if (caslClasses.can('edit', THINGS[i & 63])) allowed++;
      return allowed;
    }),
  };
}
