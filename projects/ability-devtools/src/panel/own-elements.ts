export const CONTAINER_TAG = 'ability-devtools-overlay';

/** Whether an element of the document belongs to an inspector, this app's or another's. */
export function isInspectorElement(element: Element): boolean {
  return !!element.closest(CONTAINER_TAG);
}
