import type { Inspector } from '../../inspector';
import type { Explanation } from '../../recording/check-row';
import { reproduce } from './reproduce';
import { identifierOf, quote } from './to-literal';

export interface Spec {
  readonly code: string;
  /** What is marked `FILL IN`, in words. */
  readonly missing: readonly string[];
}

/** Writes a row as a spec that runs the app's own providers under `ng-ability/testing`. */
export function writeSpec(row: Explanation, inspector: Inspector): Spec {
  const { user, subject, thing, expected, lacking, readsState } = reproduce(row, inspector);
  const { action, target } = row.question;
  const { server } = row.answer;
  const abilities = routeAbilities(row);
  const isInRoute = !!row.scope.scope.parent;
  const needs = new Set([...abilities, ...user.needs, ...subject.needs, ...(thing?.needs ?? [])]);
  const fromCore = [
    expected.outcome === 'failed' && 'ErrorHandler',
    needs.delete('signal') && 'signal',
  ].filter(Boolean);

  const isLoading = expected.outcome === 'pending' && !expected.ability;
  const options = [
    'user',
    isLoading && 'ready: false',
    abilities.length && `abilities: [${abilities.join(', ')}]`,
  ];
  const isThingFirst = !thing && typeof subject.value === 'object' && subject.value !== null;
  const declared = isThingFirst ? subject : thing;
  const call = [isThingFirst ? 'thing' : subject.code, quote(action), thing && 'thing'];
  const mark = (name: 'user' | 'thing'): string | false =>
    lacking.includes(name) &&
    `  // FILL IN: this ${name} lacks something that the abilities read, such as a masked value.`;

  const lines = [
    fromCore.length && `import { ${fromCore.join(', ')} } from '@angular/core';`,
    "import { TestBed } from '@angular/core/testing';",
    "import { NgAbilityService } from 'ng-ability';",
    "import { provideAbilityTesting } from 'ng-ability/testing';",
    "// If the app's root providers are not in app.config.ts, import them from where they are.",
    "import { appConfig } from './app.config';",
    needs.size && `// FILL IN: import ${[...needs].join(', ')}.`,
    '',
    `it(${quote(`${action} ${target} is ${expected.outcome}`)}, ${server ? 'async ' : ''}() => {`,
    mark('user'),
    `  const user = ${user.code};`,
    mark('thing'),
    declared && `  const thing = ${declared.code};`,
    '  TestBed.configureTestingModule({',
    '    providers: [',
    `      provideAbilityTesting({ ${options.filter(Boolean).join(', ')} }),`,
    '      appConfig.providers,',
    isInRoute &&
      '      // FILL IN: those providers of the route that its abilities inject, if any.',
    server && '      // FILL IN: a fake of the server that answers this check.',
    expected.outcome === 'failed' &&
      '      { provide: ErrorHandler, useValue: { handleError: () => undefined } },',
    '    ],',
    '  });',
    readsState &&
      "  // The abilities also read signals of the app's. Set any that had changed since its start.",
    '',
    `  const decision = ${server ? 'await ' : ''}TestBed.inject(NgAbilityService).${server ? 'whenDecided' : 'explain'}(${call.filter(Boolean).join(', ')});`,
    '',
    `  expect(decision.outcome).toBe('${expected.outcome}');`,
    '});',
    '',
  ];
  return {
    code: lines.filter((line) => typeof line === 'string').join('\n'),
    missing: [
      ...(server ? ['a fake server'] : []),
      ...(isInRoute ? ['the route’s providers'] : []),
      ...(needs.size ? ['the import'] : []),
      ...lacking.map((name) => `the ${name}`),
    ],
  };
}

/** The classes that routes add to the check's scope, and that the app's config therefore lacks. */
function routeAbilities({ question }: Explanation): string[] {
  const names = new Set<string>();
  for (let index = question.index; index?.parent; index = index.parent) {
    index.registrations?.forEach(({ no }) => names.add(identifierOf(no.ability!)));
  }
  return [...names];
}
