import { NgIf } from '@angular/common';
import { ChangeDetectionStrategy, Component, Directive, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { CanActDirective, CannotActDirective } from 'ng-ability';
import { ability, setReady, settle, setUp } from '../../../../test/app';
import { takeConsole } from '../../../../test/strict-console';

const CAN = `canAct="view" canActOn="Key" [canActWith]="thing()"`;
const CANNOT = `cannotAct="edit" cannotActOn="Key" [cannotActWith]="thing()"`;
const OTHERS = ['canElse', 'canPending', 'canThen', 'cannotElse', 'cannotPending', 'cannotThen']
  .map((name) => `<ng-template #${name} let-it>${name}:{{ it.outcome }}</ng-template>`)
  .join('');

/** What is allowed, and whether the content shows then. */
const STATES = [
  { actions: [], shows: false },
  { actions: ['view'], shows: true },
  { actions: ['edit'], shows: false },
  { actions: ['view', 'edit'], shows: false },
];

function show(attributes, directives, actions) {
  const [granted, thing] = [signal(actions), signal(undefined)];
  const content = { created: 0 };
  const template = `<ng-template ${attributes} let-it
        ><b appCounted [title]="it.outcome">content</b></ng-template
      >${OTHERS}`;

  @Directive({ selector: '[appCounted]' })
  class Counted {
    constructor() {
      content.created++;
    }
  }
  @Component({
    imports: [directives, Counted],
    changeDetection: ChangeDetectionStrategy.OnPush,
    template,
  })
  class Host {
    thing = thing;
  }
  setUp([ability('Key', (_user, action, own) => (own ?? granted()).includes(action))]);
  const fixture = TestBed.createComponent(Host);
  fixture.autoDetectChanges();
  const element = fixture.nativeElement;
  return { granted, thing, content, element, text: () => element.textContent };
}

describe.each(['development', 'production'])('canAct with cannotAct, in %s', (build) => {
  const devMode = globalThis.ngDevMode;
  beforeEach(() => void (globalThis.ngDevMode = build === 'development' && devMode));
  afterEach(() => void (globalThis.ngDevMode = devMode));

  describe.each([
    ['canAct first', `${CAN} ${CANNOT}`, [CanActDirective, CannotActDirective]],
    ['cannotAct first', `${CANNOT} ${CAN}`, [CannotActDirective, CanActDirective]],
  ])('%s', (_order, both, directives) => {
    it.each(STATES)('creates the content once or never at first: %j', ({ actions, shows }) => {
      const { text, content } = show(both, directives, actions);
      expect([text(), content.created]).toEqual(shows ? ['content', 1] : ['', 0]);
    });

    it.each(['granted', 'thing'])(
      'follows every change of %s, with no step between',
      async (source) => {
        const page = show(both, directives, []);
        for (const from of STATES) {
          for (const to of STATES) {
            page[source].set(from.actions);
            await settle();
            page.content.created = 0;
            page[source].set([...to.actions]);
            await settle();
            expect([page.text(), page.content.created]).toEqual([
              to.shows ? 'content' : '',
              to.shows && !from.shows ? 1 : 0,
            ]);
          }
        }
      },
    );

    it("shows one else at a time, and cannotAct's only while canAct allows", async () => {
      const { text, granted } = show(
        `${both} [canActElse]="canElse" [cannotActElse]="cannotElse"`,
        directives,
        [],
      );
      const texts = ['canElse:denied', 'content', 'canElse:denied', 'cannotElse:allowed'];
      for (const from of STATES) {
        for (const [index, to] of STATES.entries()) {
          granted.set(from.actions);
          await settle();
          granted.set(to.actions);
          await settle();
          expect(text()).toBe(texts[index]);
        }
      }
    });

    it.each([
      [`[canActThen]="canThen"`, 'canThen:denied'],
      [`[cannotActThen]="cannotThen"`, 'cannotThen:denied'],
      [`[canActThen]="canThen" [cannotActThen]="cannotThen"`, 'canThen:denied'],
    ])('holds %s to both checks', async (then, shown) => {
      const { text, granted, content } = show(`${both} ${then}`, directives, []);
      for (const { actions, shows } of STATES) {
        granted.set(actions);
        await settle();
        expect(text()).toBe(shows ? shown : '');
      }
      expect(content.created).toBe(0);
    });

    it("shows canAct's pending template alone while the user loads", async () => {
      const { text } = show(
        `${both} [canActPending]="canPending" [cannotActPending]="cannotPending"`,
        directives,
        ['view'],
      );
      await setReady(false);
      expect(text()).toBe('canPending:pending');
      await setReady(true);
      expect(text()).toBe('content');
    });

    it("gives the content cannotAct's decision", () => {
      expect(show(both, directives, ['view']).element.querySelector('b').title).toBe('denied');
    });
  });
});

it('does not pair a cannotAct with a canAct around it', () => {
  @Component({
    imports: [CanActDirective, CannotActDirective],
    template: `<p *canAct="'view'; on: 'Key'">
      outer <b *cannotAct="'edit'; on: 'Key'">inner</b>
    </p>`,
  })
  class Host {}
  setUp([ability('Key', (_user, action) => action === 'view')]);
  const fixture = TestBed.createComponent(Host);
  fixture.detectChanges();
  expect(fixture.nativeElement.textContent.trim()).toBe('outer inner');
});

it('takes the content down even if the else template throws', () => {
  @Directive({ selector: '[appBroken]' })
  class Broken {
    constructor() {
      throw new Error('broken');
    }
  }
  const mayView = signal(true);
  @Component({
    imports: [CanActDirective, CannotActDirective, Broken],
    template: `<ng-template
        canAct="view"
        canActOn="Key"
        [canActElse]="no"
        cannotAct="edit"
        cannotActOn="Key"
        >content</ng-template
      >
      <ng-template #no><i appBroken></i></ng-template>`,
  })
  class Host {}
  setUp([ability('Key', (_user, action) => action === 'view' && mayView())]);
  const fixture = TestBed.createComponent(Host);
  fixture.changeDetectorRef.detectChanges();
  expect(fixture.nativeElement.textContent).toBe('content');
  mayView.set(false);
  expect(() => fixture.changeDetectorRef.detectChanges()).toThrow('broken');
  expect(fixture.nativeElement.textContent).toBe('');
  fixture.destroy();
});

it.each([[[]], [['view']]])(
  'warns once of ngIf on the same template, given %j',
  async (actions) => {
    const { thing } = show(`[ngIf]="true" ${CAN}`, [NgIf, CanActDirective], actions);
    thing.set([...actions]);
    await settle();
    expect(takeConsole()).toEqual([expect.stringContaining('Nest them')]);
  },
);
