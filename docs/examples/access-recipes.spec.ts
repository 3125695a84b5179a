import { Component, computed } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { MatTableModule } from '@angular/material/table';
import { CanActDirective, canActivateAbility, NgAbilityService, withLiveGuards } from 'ng-ability';
import { config } from 'rxjs';
import { Session, settle, setUp, signIn } from '../../test/app';
import { page, pause, routedApp } from '../../test/routed-app';
import { ArticleTable } from './extracted/article-table';
import { TrialAbility } from './extracted/clock';
import { Article } from './extracted/model';
import { ReportAbility } from './extracted/report.ability';
import { BillingAbility, stepUpHandler } from './extracted/step-up';
import { provideStoryUser } from './extracted/story-user';

const MINUTE = 60_000;
const become = (user) => TestBed.inject(Session).abilityContext.set(user);

describe('table columns', () => {
  it('come and go with the user', async () => {
    setUp([ReportAbility]);
    const fixture = TestBed.createComponent(ArticleTable);
    fixture.componentRef.setInput('articles', [new Article('1', 'ann')]);
    const cells = () =>
      [...fixture.nativeElement.querySelectorAll('th, td')].map((cell) => cell.textContent);
    await signIn({ role: 'viewer' });
    expect(cells()).toEqual(['Article', 'Author', '1', 'ann']);
    await signIn(null);
    expect(cells()).toEqual(['Article', '1']);
  });

  it('make the table throw when *canAct removes a definition', async () => {
    @Component({
      imports: [CanActDirective, MatTableModule],
      template: `<table mat-table [dataSource]="[1]">
        <ng-container *canAct="'view'; on: 'Report'" matColumnDef="author">
          <td *matCellDef mat-cell>ann</td>
        </ng-container>
        <tr *matRowDef="let row; columns: ['author']" mat-row></tr>
      </table>`,
    })
    class GuardedDefinition {}

    setUp([ReportAbility]);
    become(null);
    const fixture = TestBed.createComponent(GuardedDefinition);
    // The table renders its rows in a subscription, so rxjs reports the error.
    const errors = [];
    config.onUnhandledError = (error) => errors.push(error.message);
    fixture.detectChanges();
    await pause();
    config.onUnhandledError = null;
    expect(errors).toContain('Could not find column with id "author".');
  });
});

describe('access that ends at a set time', () => {
  afterEach(() => jest.useRealTimers());

  it.each([500, 40 * 24 * 60 * MINUTE])('ends after exactly %i ms, and leaves no timer', (left) => {
    const service = setUp([TrialAbility]);
    become({ trialEndsAt: 1e12 + left });
    jest.useFakeTimers({ now: 1e12 });
    const allowed = computed(() => service.can('Trial', 'use'));
    expect(allowed()).toBe(true);
    jest.advanceTimersByTime(left - 1);
    expect(allowed()).toBe(true);
    jest.advanceTimersByTime(1);
    expect(allowed()).toBe(false);
    jest.advanceTimersByTime(1000);
    expect(jest.getTimerCount()).toBe(0);
  });

  it.each([undefined, null, NaN, Infinity, '9999999999999'])('denies for the end %p', (end) => {
    const service = setUp([TrialAbility]);
    become({ trialEndsAt: end });
    expect(service.can('Trial', 'use')).toBe(false);
  });
});

describe('step-up sign-in', () => {
  const CONFIRM = '/confirm?returnUrl=%2Fbilling';
  const billingApp = () =>
    routedApp(
      [
        { path: 'confirm', component: page('confirm') },
        {
          path: 'billing',
          component: page('billing'),
          providers: [stepUpHandler],
          canActivate: [canActivateAbility('Billing', 'edit')],
        },
      ],
      { abilities: [BillingAbility], features: [withLiveGuards()] },
    );

  it.each([
    ['admin', () => Date.now(), '/billing'],
    ['admin', () => Date.now() - 6 * MINUTE, CONFIRM],
    ['admin', () => undefined, CONFIRM],
    ['admin', () => Date.now() * 1000, CONFIRM],
    ['admin', () => String(Date.now()), CONFIRM],
    ['editor', () => Date.now(), '/403'],
    ['editor', () => undefined, '/403'],
  ])('sends the %s of case %# where it should', async (role, signedInAt, url) => {
    const app = billingApp();
    become({ role, signedInAt: signedInAt() });
    await app.go('/billing');
    expect(app.router.url).toBe(url);
  });

  it('asks again when the sign-in grows old on the open page', async () => {
    const app = billingApp();
    become({ role: 'admin', signedInAt: Date.now() });
    await app.go('/billing');
    expect(app.router.url).toBe('/billing');
    become({ role: 'admin', signedInAt: Date.now() - 5 * MINUTE + 150 });
    await pause(200);
    await settle();
    expect(app.router.url).toBe(CONFIRM);
  });
});

describe('a stand-in user, in production mode', () => {
  const developmentMode = globalThis.ngDevMode;
  afterEach(() => Object.assign(globalThis, { ngDevMode: developmentMode }));

  it.each([
    [{ id: 'ann', role: 'editor', tenantId: 'acme' } as const, 'allowed'],
    [null, 'denied'],
    ['loading' as const, 'pending'],
  ])('%p is %s', (user, outcome) => {
    Object.assign(globalThis, { ngDevMode: false });
    TestBed.configureTestingModule({ providers: [provideStoryUser(user)] });
    expect(TestBed.inject(NgAbilityService).explain('Article', 'create').outcome).toBe(outcome);
  });
});
