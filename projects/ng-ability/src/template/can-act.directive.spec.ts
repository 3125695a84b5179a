import {
  ChangeDetectionStrategy,
  Component,
  Directive,
  effect,
  inject,
  Input,
  NgZone,
  signal,
  untracked,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { render, screen } from '@testing-library/angular';
import userEvent from '@testing-library/user-event';
import {
  CanActDirective,
  CannotActDirective,
  CanPipe,
  NgAbilityService,
  provideAbilities,
} from 'ng-ability';
import {
  ability,
  ann,
  Article,
  ArticleAbility,
  bob,
  collectErrors,
  Session,
  setReady,
  settle,
  setUp,
  signIn,
} from '../../../../test/app';

const imports = [CanActDirective, CannotActDirective, CanPipe];

async function show(
  template,
  componentProperties = {},
  abilities = [ArticleAbility],
  providers = [],
) {
  const { container, fixture } = await render(template, {
    imports,
    componentProperties: { article: new Article('ann'), ...componentProperties },
    providers: [provideAbilities(Session, abilities), providers],
  });
  fixture.autoDetectChanges();
  return { text: () => container.textContent.trim(), fixture };
}

it('runs under zone.js exactly when zone.js is loaded', () => {
  expect(TestBed.inject(NgZone) instanceof NgZone).toBe('Zone' in globalThis);
});

it('hides its content when a later part of the same render signs the user out', async () => {
  @Component({ selector: 'app-sign-out', template: '' })
  class SignOut {
    session = inject(Session);
    constructor() {
      effect(() => this.session.abilityContext.set(null));
    }
  }
  @Component({
    imports: [CanActDirective, SignOut],
    template: `<b *canAct="'create'; on: 'Article'">New</b>
      @if (isLeaving()) {
        <app-sign-out />
      }`,
    changeDetection: ChangeDetectionStrategy.OnPush,
  })
  class Page {
    isLeaving = signal(false);
  }
  const { container, fixture } = await render(Page, {
    providers: [provideAbilities(Session, [ArticleAbility])],
  });
  fixture.autoDetectChanges();
  expect(container).toHaveTextContent('New');
  fixture.componentInstance.isLeaving.set(true);
  await settle();
  expect(container).not.toHaveTextContent('New');
});

it('asks once an ability that counts its calls in a signal', async () => {
  const calls = signal(0);
  const Counting = ability('Key', () => {
    const count = calls();
    untracked(() => calls.set(Math.min(count + 1, 100)));
    return true;
  });
  await render(`<b *canAct="'view'; on: 'Key'"></b>`, {
    imports: [CanActDirective],
    providers: [provideAbilities(Session, [Counting])],
  });
  await settle();
  expect(calls()).toBe(1);
});

describe('*canAct', () => {
  const full = `<b *canAct="'edit'; on article; else no; pending wait">content</b>
    <ng-template #no let-decision>{{ decision.reason }}</ng-template><ng-template #wait>wait</ng-template>`;

  it.each([ChangeDetectionStrategy.OnPush, ChangeDetectionStrategy.Default])(
    'renders in the first change detection and follows the user (strategy %p)',
    async (changeDetection) => {
      @Component({ imports, changeDetection, template: full })
      class Host {
        article = new Article('ann');
      }
      setUp();
      const fixture = TestBed.createComponent(Host);
      fixture.changeDetectorRef.detectChanges();
      expect(fixture.nativeElement.textContent).toBe('content');
      fixture.autoDetectChanges();
      await signIn(bob);
      expect(fixture.nativeElement.textContent).toBe('Only the author may edit');
      await signIn(null);
      expect(fixture.nativeElement.textContent).toBe('Sign in first');
    },
  );

  it('shows neither the content nor else while pending', async () => {
    const { text } = await show(`${full}<i *canAct="'edit'; on article; else no">more</i>`);
    await setReady(false);
    expect(text()).toBe('wait');
    await setReady(true);
    expect(text()).toBe('contentmore');
  });

  it('takes with, then and lists of actions, and follows each input', async () => {
    const [action, key, json] = [
      signal<unknown>({ all: ['view', 'edit'] }),
      signal('Article'),
      signal({ authorId: 'ann' }),
    ];
    const { text } = await show(
      `<ng-container *canAct="action(); on key(); with json(); then yes" /><ng-template #yes let-it>{{ it.outcome }}</ng-template>`,
      { action, key, json },
    );
    expect(text()).toBe('allowed');
    for (const [change, expected] of [
      [() => json.set({ authorId: 'bob' }), ''],
      [() => action.set('view'), 'allowed'],
      [() => key.set(null), ''],
    ]) {
      change();
      await settle();
      expect(text()).toBe(expected);
    }
  });

  it('keeps a half-typed comment when permissions reload with the same answer', async () => {
    const article = signal(new Article('ann'));
    await show(`<input *canAct="'edit'; on article()" />`, { article });
    await userEvent.type(screen.getByRole('textbox'), 'Half');
    article.set(new Article('ann'));
    await signIn({ ...ann });
    expect(screen.getByRole('textbox')).toHaveValue('Half');
  });

  it('never updates protected content with a thing that denies it', async () => {
    const article = signal(new Article('ann'));
    const seen = new Set();
    const { text } = await show(`<b *canAct="'edit'; on article()">{{ see(article()) }}</b>`, {
      article,
      see: (it) => seen.add(it.authorId) && 'content',
    });
    article.set(new Article('bob'));
    await settle();
    expect([text(), ...seen]).toEqual(['', 'ann']);
  });

  it('evaluates once, and again only when something that it read has changed', async () => {
    const [read, unrelated] = [signal(1), signal(1)];
    const can = jest.fn(() => read() > 0);
    const { fixture } = await show(
      `{{ unrelated() }}<b *canAct="{ any: ['view'] }; on 'Key'"></b>`,
      { unrelated },
      [ability('Key', can)],
    );
    unrelated.set(2);
    await settle();
    fixture.detectChanges();
    expect(can).toHaveBeenCalledTimes(1);
    read.set(2);
    await settle();
    expect(can).toHaveBeenCalledTimes(2);
    fixture.destroy();
    read.set(3);
    await settle();
    expect(can).toHaveBeenCalledTimes(2);
  });

  it('follows an answer that changes during the same change detection', async () => {
    const open = signal(true);
    @Directive({ selector: '[appClose]' })
    class Close {
      constructor() {
        effect(() => open.set(false));
      }
    }
    const { container, fixture } = await render(
      `<b *canAct="'view'; on 'Key'">content</b><i appClose></i>`,
      {
        imports: [CanActDirective, Close],
        providers: [provideAbilities([ability('Key', open)])],
      },
    );
    fixture.autoDetectChanges();
    await settle();
    expect(container.textContent).toBe('');
  });

  it('keeps every row of a long list up to date while rows come and go', async () => {
    const articles = (count) =>
      Array.from({ length: count }, (_, index) => new Article(index % 2 ? 'bob' : 'ann'));
    const rows = signal([]);
    const { text } = await show(
      `@for (row of rows(); track row) {<b *canAct="'edit'; on row">{{ row.authorId }}</b>}`,
      { rows },
    );
    for (const change of [
      () => articles(200),
      (all) => all.slice(70),
      (all) => [...articles(5), ...all].reverse(),
      () => [],
      () => articles(3),
    ]) {
      rows.update(change);
      await settle();
      for (const user of [bob, ann]) {
        await signIn(user);
        expect(text()).toBe(
          user.id.repeat(rows().filter((row) => row.authorId === user.id).length),
        );
      }
    }
  });

  it('follows the user inside a template that another component renders', async () => {
    const { NgTemplateOutlet } = await import('@angular/common');
    @Component({
      selector: 'app-frame',
      imports: [NgTemplateOutlet],

      changeDetection: ChangeDetectionStrategy.OnPush,
      template: `<ng-container *ngTemplateOutlet="body" />`,
    })
    class Frame {
      @Input() body;
    }
    const { container, fixture } = await render(
      `<ng-template #body><b *canAct="'create'; on 'Article'">content</b></ng-template><app-frame [body]="body" />`,
      {
        imports: [CanActDirective, Frame],
        providers: [provideAbilities(Session, [ArticleAbility])],
      },
    );
    fixture.autoDetectChanges();
    for (const [user, text] of [
      [null, ''],
      [ann, 'content'],
      [null, ''],
    ]) {
      await signIn(user);
      expect(container.textContent).toBe(text);
    }
  });
});

describe('*cannotAct', () => {
  it('is the opposite, with the decision, and shows nothing while pending', async () => {
    const { text } = await show(
      `<b *cannotAct="'edit'; on article; let it; else yes">{{ it.reason }}</b><ng-template #yes>yes</ng-template>`,
    );
    expect(text()).toBe('yes');
    await signIn(bob);
    expect(text()).toBe('Only the author may edit');
    await setReady(false);
    expect(text()).toBe('');
  });

  it('takes with, then and pending', async () => {
    const { text } = await show(
      `<b *cannotAct="'edit'; on 'Article'; with article; then no; pending wait"></b><ng-template #no>no</ng-template><ng-template #wait>wait</ng-template>`,
    );
    expect(text()).toBe('');
    await signIn(bob);
    expect(text()).toBe('no');
    await setReady(false);
    expect(text()).toBe('wait');
  });
});

describe('the can pipe', () => {
  it('follows the user', async () => {
    const { text } = await show(
      `{{ article | can: 'edit' }} {{ 'Article' | can: 'edit' : article }} {{ null | can: 'view' }}`,
    );
    expect(text()).toBe('true true false');
    await signIn(bob);
    expect(text()).toBe('false false false');
  });

  it('sees state that is not a signal', async () => {
    const { text } = await show(
      `<button (click)="article.authorId = 'bob'">{{ article | can: 'edit' }}</button>`,
    );
    await userEvent.click(screen.getByRole('button'));
    await settle();
    expect(text()).toBe('false');
  });
});

describe('every template form', () => {
  const all = `<b *canAct="'view'; on 'Key'">can</b><b *cannotAct="'view'; on 'Key'">cannot</b> {{ 'Key' | can: 'view' }}`;

  it('keeps rendering when an ability throws, and reports it once', async () => {
    const { errors, provider } = collectErrors();
    const { text } = await show(all, {}, [ability('Key', (user) => user.no.such)], [provider]);
    await signIn(bob);
    expect(text()).toBe('cannot false');
    expect(errors).toHaveLength(1);
  });

  it('works over a stub that has only can', async () => {
    const allowed = signal(true);
    const { text } = await show(
      all,
      {},
      [],
      [{ provide: NgAbilityService, useValue: { can: () => allowed() } }],
    );
    expect(text()).toBe('can true');
    allowed.set(false);
    await settle();
    expect(text()).toBe('cannot false');
  });
});
