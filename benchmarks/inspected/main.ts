// A development build that inspector-renders.mjs drives. With ?inspector, it has the inspector.
import { createComponent, type ComponentRef, type Type } from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import { provideAbilityDevtools } from 'ability-devtools';
import { provideAbilities } from 'ng-ability';
import { createOrders, OrderAbility, Session } from './orders';
import { HiddenCells, HiddenRows, type List, PipedRows } from './lists';

const LISTS: Record<string, Type<List>> = {
  piped: PipedRows,
  hiddenRows: HiddenRows,
  hiddenCells: HiddenCells,
};

async function start(): Promise<object> {
  const app = await createApplication({
    providers: [
      provideAbilities(Session, [OrderAbility]),
      location.search === '?inspector' ? provideAbilityDevtools() : [],
    ],
  });
  let list: ComponentRef<List> | undefined;
  let nextId = 0;

  function time(change: () => void): number {
    const start = performance.now();
    change();
    app.tick();
    return performance.now() - start;
  }

  return {
    /** Starts an empty list, which holds orders that no check has seen. */
    prepare(name: string, count: number, isDisplayed: boolean): void {
      list?.destroy();
      const hostElement = document.createElement('main');
      hostElement.hidden = !isDisplayed;
      document.body.replaceChildren(hostElement);
      list = createComponent(LISTS[name], { environmentInjector: app.injector, hostElement });
      list.instance.orders = createOrders(nextId, count);
      nextId += count;
      app.attachView(list.hostView);
      app.tick();
    },
    render: (): number => time(() => list!.instance.isShown.set(true)),
    rerender: (): number => time(() => list!.instance.unrelated.update((count) => count + 1)),
  };
}

Object.assign(window, { bench: start() });
