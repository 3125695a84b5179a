import { TestBed } from '@angular/core/testing';
import { render, screen } from '@testing-library/angular';
import { NgAbilityService, provideAbilities } from 'ng-ability';
import { ability, Session, settle, setUp, signIn } from '../../test/app';
import { routedApp } from '../../test/routed-app';
import { ArticleAbility } from './extracted/article.ability';
import { CaslAbility } from './extracted/casl.ability';
import { CommentAbility } from './extracted/comment.ability';
import { EditableList } from './extracted/editable-list';
import { EmployeeFieldAbility, EmployeeForm } from './extracted/employee-form';
import { FeatureFlags, FeatureGate } from './extracted/feature.gate';
import { MaintenanceGate, SiteStatus } from './extracted/maintenance.gate';
import { Article } from './extracted/model';
import { ReadOnlyGate } from './extracted/read-only.gate';
import { ReportAbility } from './extracted/report.ability';
import { reportRoutes } from './extracted/report.routes';
import { SuspensionGate } from './extracted/suspension.gate';
import { TenantGate } from './extracted/tenant.gate';

const [viewer, editor, admin] = ['viewer', 'editor', 'admin'].map((role) => ({
  id: role,
  role,
  tenantId: 'acme',
}));
const articles = [new Article('1', 'editor'), new Article('2', 'admin')];
const Anything = ability(() => true);

/** Gives a `can` that takes the user first. */
function policy(...abilities) {
  const service = setUp(abilities);
  return (user, ...check) => {
    TestBed.inject(Session).abilityContext.set(user);
    return service.can(...check);
  };
}

async function show(component, inputs?) {
  const result = await render(component, {
    inputs,
    providers: [provideAbilities(Session, [ArticleAbility, ReportAbility, EmployeeFieldAbility])],
    detectChangesOnRender: false,
    autoDetectChanges: false,
  });
  await signIn(null);
  return result;
}

describe('recipes', () => {
  it('GraphQL matcher factory', () => {
    const can = policy(CommentAbility);
    const comment = { __typename: 'Comment', author: { id: 'editor' } };
    expect([can(editor, comment, 'delete'), can(viewer, 'Comment', 'create')]).toEqual([
      true,
      true,
    ]);
    expect([
      can(viewer, comment, 'delete'),
      can(null, 'Comment', 'delete'),
      can(editor, { __typename: 'Comment' }, 'delete'),
    ]).not.toContain(true);
  });

  it('feature routes', async () => {
    const app = routedApp([{ path: 'reports', loadChildren: async () => reportRoutes }]);
    await signIn(viewer);
    expect(await app.go('/reports')).toBe(true);
    await expect(app.go('/reports/edit')).rejects.toThrow('denied by ReportAbility');
    await signIn(editor);
    expect(await app.go('/reports/edit')).toBe(true);
  });

  it('reactive filtered lists', async () => {
    const { container } = await show(EditableList, { articles });
    expect(container.textContent).toBe('');
    await signIn(admin);
    expect(container.textContent).toBe('2');
  });

  it('tenant isolation', () => {
    const can = policy(TenantGate, Anything);
    expect([can(admin, { tenantId: 'acme' }, 'edit'), can(null, 'Key', 'view')]).toEqual([
      true,
      true,
    ]);
    expect([
      can(admin, { tenantId: 'other' }, 'edit'),
      can(admin, {}, 'edit'),
      can(null, {}, 'view'),
      can({}, {}, 'view'),
    ]).not.toContain(true);
  });

  it('read-only mode', () => {
    const can = policy(ReadOnlyGate, Anything);
    const reader = { ...admin, readOnly: true };
    expect([
      can(reader, 'Key', 'view'),
      can(reader, 'Key', 'archive'),
      can(admin, 'Key', 'archive'),
    ]).toEqual([true, false, true]);
  });

  it('maintenance mode', () => {
    const can = policy(MaintenanceGate, Anything);
    expect(can(editor, 'Key', 'edit')).toBe(true);
    TestBed.inject(SiteStatus).inMaintenance.set(true);
    expect([
      can(editor, 'Key', 'edit'),
      can(null, 'Key', 'edit'),
      can(editor, 'Key', 'view'),
      can(admin, 'Key', 'edit'),
    ]).toEqual([false, false, true, true]);
  });

  it('feature flags', () => {
    const can = policy(FeatureGate, ReportAbility, CommentAbility);
    expect([can(admin, 'Report', 'view'), can(admin, 'Comment', 'create')]).toEqual([false, true]);
    TestBed.inject(FeatureFlags).enabled.set(['reports']);
    expect([can(admin, 'Report', 'view'), can(null, 'Report', 'view')]).toEqual([true, false]);
  });

  it('the gatekeeper with an exception', () => {
    const can = policy(SuspensionGate, Anything);
    expect([
      can({ suspended: true }, 'Help', 'view'),
      can({ suspended: true }, 'Key', 'view'),
    ]).toEqual([true, false]);
  });
});

describe('rules from the backend', () => {
  it('fields of a form', async () => {
    const { fixture } = await show(EmployeeForm);
    expect(screen.getByLabelText('name')).toBeDisabled();
    await signIn({ editableFields: ['name'] });
    await settle();
    expect(screen.getByLabelText('name')).toBeEnabled();
    expect(screen.getByLabelText('salary')).toBeDisabled();
    expect(fixture.componentInstance.form.value).toEqual({ name: '' });
  });

  it('rules with conditions', () => {
    const can = policy(CaslAbility);
    const user = {
      rules: [
        { action: 'view', subject: 'Invoice' },
        { action: 'edit', subject: 'Invoice', conditions: { total: { $ne: 500 } } },
        {
          action: 'edit',
          subject: 'Invoice',
          conditions: { paid: true },
          inverted: true,
          reason: 'It is paid',
        },
      ],
    };
    expect([
      can(user, 'Invoice', 'view'),
      can(user, 'Invoice', 'edit', Object.freeze({ total: 5 })),
    ]).toEqual([true, true]);
    expect([
      can(null, 'Invoice', 'view'),
      can({ rules: [] }, 'Invoice', 'view'),
      can(user, 'Order', 'view'),
      can(user, 'Invoice', 'edit'),
      can(user, 'Invoice', 'edit', { total: 500 }),
    ]).not.toContain(true);
    expect(
      TestBed.inject(NgAbilityService).explain('Invoice', 'edit', { total: 5, paid: true }).reason,
    ).toBe('It is paid');
  });
});
