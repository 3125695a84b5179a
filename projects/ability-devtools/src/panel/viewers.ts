import type { Inspector } from '../inspector';
import type { Viewer } from '../simulation/simulation';

/** The columns of a table of who may do what. */
export function viewersOf({ options }: Inspector): { name: string; viewer: Viewer }[] {
  return [
    { name: 'Real user', viewer: {} },
    ...Object.entries(options.personas).map(([name, user]) => ({ name, viewer: { user } })),
  ];
}
