import { computed } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { NgAbilityService, provideAbilities } from 'ng-ability';
import { DocumentList } from './document-list';
import { DocumentAbility, Session, traffic } from './document.ability';

declare const gc: () => void;

async function heap(): Promise<number> {
  // Weak references are cleared, and finalizers run, only between tasks.
  for (let round = 0; round < 3; round++) {
    await new Promise((resolve) => setTimeout(resolve));
    gc();
  }
  return (performance as unknown as { memory: { usedJSHeapSize: number } }).memory.usedJSHeapSize;
}

const bench = bootstrapApplication(DocumentList, {
  providers: [provideAbilities(Session, [DocumentAbility])],
}).then((app) => {
  const list: DocumentList = app.components[0].instance;
  const service = app.injector.get(NgAbilityService);

  async function show(from: number, count: number): Promise<void> {
    list.docs.set(Array.from({ length: count }, (_, at) => ({ id: from + at })));
    app.tick();
    await app.whenStable();
    const [views, edits] = ['i', 'b'].map((tag) => document.querySelectorAll(tag).length);
    if (views !== count || edits !== count / 2) {
      throw new Error(`${count} rows show ${views} view and ${edits} edit links.`);
    }
  }

  return {
    async rows(count: number): Promise<Record<string, number>> {
      // Warms the engine up, with other questions.
      await show(-1000, 1000);
      await show(0, 0);
      const before = await heap();
      traffic.requests = 0;
      const start = performance.now();
      await show(0, count);
      const time = ((performance.now() - start) * 1000) / count;
      const bytes = ((await heap()) - before) / count;
      const { requests } = traffic;
      await show(0, count);
      return { time, bytes, requests, repeats: traffic.requests - requests };
    },

    /** Gives the heap after these questions. */
    async questions(from: number, to: number): Promise<number> {
      for (let first = from; first < to; first += 10_000) {
        const docs = Array.from({ length: 10_000 }, (_, at) => ({ id: first + at }));
        // Read by a signal, as on screen: those are the answers that may outlive the cache.
        const allowed = computed(() => docs.filter((doc) => service.can('Document', 'edit', doc)));
        allowed();
        await app.whenStable();
        if (allowed().length !== docs.length / 2) {
          throw new Error(`The answers from ${first} on are wrong.`);
        }
        await new Promise((resolve) => setTimeout(resolve));
      }
      return heap();
    },
  };
});

Object.assign(window, { bench });
