// Every example ability and gate, asked in every form that a check can take.
import { TestBed } from '@angular/core/testing';
import { ability, Session, setUp } from '../../test/app';
import { takeConsole } from '../../test/strict-console';
import { createPolicy } from 'ng-ability/policy';
import { ArticleAbility as PlaygroundArticleAbility } from '../../projects/playground/src/app/abilities/article.ability';
import { AdminAreaAbility } from '../../projects/playground/src/app/abilities/admin-area.ability';
import { CommentAbility as PlaygroundCommentAbility } from '../../projects/playground/src/app/abilities/comment.ability';
import { MaintenanceGate as PlaygroundMaintenanceGate } from '../../projects/playground/src/app/abilities/maintenance.gate';
import { NamesAbility } from '../../projects/playground/src/app/abilities/names';
import { ReadOnlyGate as PlaygroundReadOnlyGate } from '../../projects/playground/src/app/abilities/read-only.gate';
import { TenantGate as PlaygroundTenantGate } from '../../projects/playground/src/app/abilities/tenant.gate';
import { Article as PlaygroundArticle } from '../../projects/playground/src/app/articles/article';
import { findUser } from '../../projects/playground/src/app/auth/users';
import { SiteStatus as PlaygroundStatus } from '../../projects/playground/src/app/site-status';
import { ArticleAbility } from './extracted/article.ability';
import { CaslAbility } from './extracted/casl.ability';
import { CommentAbility } from './extracted/comment.ability';
import { EmployeeFieldAbility } from './extracted/employee-form';
import { FeatureFlags, FeatureGate } from './extracted/feature.gate';
import { MaintenanceGate, SiteStatus } from './extracted/maintenance.gate';
import { Article } from './extracted/model';
import { ReadOnlyGate } from './extracted/read-only.gate';
import { ArticleAbility as ReadmeAbility } from './extracted/README-md-2';
import { ReportAbility } from './extracted/report.ability';
import { SuspensionGate } from './extracted/suspension.gate';
import { TenantGate } from './extracted/tenant.gate';

const Anything = ability(() => true);
const ann = { id: 'ann', role: 'editor', tenantId: 'acme' };

const WITH_THING = ['instance', 'key and instance', 'json'];
const WITHOUT_THING = ['key', 'class', 'subclass', 'key and undefined'];
const BY_KEY = ['key', 'key and instance', 'key and undefined', 'key and null'];
const WITH_SUBJECT = [...WITH_THING, ...WITHOUT_THING, 'key and null'];

/** Gives a function that lists the forms in which a user may do an action. */
function policy(abilities, key = 'Article', instance: object = new Article('1', 'ann')) {
  const service = setUp(abilities);
  const type = instance.constructor as new () => object;
  const forms = {
    key: [key],
    class: [type],
    subclass: [class extends type {}],
    instance: [instance],
    json: [{ ...instance, __typename: key }],
    'key and instance': [key, instance],
    'key and undefined': [key, undefined],
    'key and null': [key, null],
    undefined: [undefined],
    null: [null],
  };
  return (user, action) => {
    TestBed.inject(Session).abilityContext.set(user);
    const allowed = Object.entries(forms).filter(([, [subject, thing]]) =>
      service.can(subject, action, thing),
    );
    expect(takeConsole().filter((it) => !it.includes('No ability matches'))).toEqual([]);
    return new Set(allowed.map(([form]) => form));
  };
}

const only = (...forms) => new Set(forms.flat());

describe('example abilities', () => {
  it.each([
    ['Abilities', ArticleAbility, WITH_THING],
    ['the README', ReadmeAbility, ['key and instance']],
  ])('the one in %s lets only the author edit, and only an article', (_page, type, forms) => {
    const allowed = policy([type]);
    expect(allowed(ann, 'edit')).toEqual(only(forms));
    expect(allowed({ ...ann, id: 'bob' }, 'edit')).toEqual(only());
    expect([allowed(null, 'edit'), allowed(null, 'create')]).toEqual([only(), only()]);
  });

  it('the report ability answers by key, and never for a guest', () => {
    const allowed = policy([ReportAbility], 'Report');
    expect([allowed(ann, 'edit'), allowed(null, 'view')]).toEqual([only(BY_KEY), only()]);
  });

  it('a comment is deleted only by its author, and only if it is there', () => {
    const allowed = policy([CommentAbility], 'Comment', { author: { id: 'ann' } });
    expect(allowed(ann, 'delete')).toEqual(only('json', 'key and instance'));
    expect([allowed(null, 'delete'), allowed({ id: 'bob' }, 'delete')]).toEqual([only(), only()]);
  });

  it("nothing but a field's name is an editable field", () => {
    const allowed = policy([EmployeeFieldAbility], 'EmployeeField');
    expect(allowed({ editableFields: ['name', null, undefined] }, 'edit')).toEqual(only());
    const ask = (editableFields) =>
      createPolicy([EmployeeFieldAbility])
        .for({ editableFields })
        .can('EmployeeField', 'edit', 'salary');
    expect([ask(['salary']), ask('salaryBand')]).toEqual([true, false]);
  });
});

describe('CASL rules', () => {
  class Invoice {
    readonly #paid: boolean;
    constructor(paid: boolean) {
      this.#paid = paid;
    }
    get paid() {
      return this.#paid;
    }
  }
  const user = {
    rules: [
      { action: ['view', 'edit'], subject: 'Invoice' },
      { action: 'edit', subject: 'Invoice', conditions: { paid: true }, inverted: true },
    ],
  };

  it('need the record where there are conditions', () => {
    const allowed = policy([CaslAbility], 'Invoice', new Invoice(false));
    expect(allowed(user, 'edit')).toEqual(only('key and instance'));
    expect([allowed(user, 'view'), allowed(null, 'view')]).toEqual([only(BY_KEY), only()]);
  });

  it("see an instance's getters", () => {
    expect(policy([CaslAbility], 'Invoice', new Invoice(true))(user, 'edit')).toEqual(only());
  });

  it('do not take an id for the record', () => {
    const service = setUp([CaslAbility]);
    TestBed.inject(Session).abilityContext.set(user);
    expect(service.can('Invoice', 'edit', '42')).toBe(false);
  });
});

describe('gates', () => {
  it('a feature that is off is blocked in every form', () => {
    const allowed = policy([FeatureGate, ArticleAbility]);
    expect([allowed(ann, 'view'), allowed(null, 'view')]).toEqual([only(), only()]);
    TestBed.inject(FeatureFlags).enabled.set(['articles']);
    expect([allowed(ann, 'view'), allowed(null, 'edit')]).toEqual([only(WITH_SUBJECT), only()]);
  });

  it.each([
    ['the recipe', TenantGate, 'tenantId'],
    ['the playground', PlaygroundTenantGate, 'tenant'],
  ])('the tenant gate of %s takes no missing thing for its own', (_place, gate, field) => {
    const article = Object.assign(new Article('1', 'ann'), { [field]: 'acme' });
    const allowed = policy([gate, Anything], 'Article', article);
    expect(allowed({ [field]: 'acme' }, 'edit')).toEqual(only(WITH_THING));
    for (const outsider of [{ [field]: 'globex' }, null]) {
      expect(allowed(outsider, 'edit')).toEqual(only());
      expect(allowed(outsider, 'view')).toEqual(only(WITHOUT_THING));
    }
  });

  it.each([
    ['read-only mode', ReadOnlyGate, { readOnly: true }],
    ["the playground's read-only mode", PlaygroundReadOnlyGate, { readOnly: true }],
    ['suspension', SuspensionGate, { suspended: true }],
  ])('%s blocks every form', (_name, gate, state) => {
    const allowed = policy([gate, Anything]);
    expect(allowed({ ...ann, ...state }, 'edit')).toEqual(only());
    expect(allowed(ann, 'edit')).toEqual(only(WITH_SUBJECT));
  });

  it.each([
    ['the recipe', MaintenanceGate, SiteStatus],
    ['the playground', PlaygroundMaintenanceGate, PlaygroundStatus],
  ])('maintenance in %s blocks every form, for a guest too', (_place, gate, status) => {
    TestBed.overrideProvider(status, { useValue: { inMaintenance: () => true } });
    const allowed = policy([gate, Anything]);
    expect([allowed(ann, 'edit'), allowed(null, 'edit')]).toEqual([only(), only()]);
    expect(allowed(null, 'view')).toEqual(only(WITH_SUBJECT));
  });
});

describe('the playground', () => {
  const [admin, editor, outsider] = ['ada', 'eli', 'gus'].map(findUser);

  it.each(['view', 'edit', 'publish', 'delete'])(
    'lets an admin %s a draft only if it is there, and in their tenant',
    (action) => {
      const draft = new PlaygroundArticle(1, 'Acme', 'eli', false, 'Draft');
      const allowed = policy(
        [PlaygroundTenantGate, PlaygroundArticleAbility, NamesAbility],
        'Article',
        draft,
      );
      expect(allowed(admin, action)).toEqual(only('instance', 'key and instance'));
      expect([allowed(outsider, action), allowed(null, action)]).toEqual([only(), only()]);
    },
  );

  it('lets a comment be deleted only if it is there, and in the tenant', () => {
    const comment = { tenant: 'Acme', author: { id: 'eli' } };
    const allowed = policy([PlaygroundTenantGate, PlaygroundCommentAbility], 'Comment', comment);
    expect(allowed(editor, 'delete')).toEqual(only('json', 'key and instance'));
    expect([allowed(outsider, 'delete'), allowed(null, 'delete')]).toEqual([only(), only()]);
  });

  it('opens the admin area to admins alone', () => {
    const allowed = policy([AdminAreaAbility], 'AdminArea');
    expect([admin, editor, null].map((user) => allowed(user, 'view'))).toEqual([
      only(BY_KEY),
      only(),
      only(),
    ]);
  });
});
