/**
 * Stops the keys by which a list would pick a locked option, which never reach the option itself.
 * It cannot see them all (a closed select picks on an arrow), so development refuses such a host.
 *
 * @returns What lets the keys through again.
 */
export function blockListKeys(option: Element): () => void {
  const listener = (event: KeyboardEvent): void => {
    if (mayPick(event, option)) {
      event.preventDefault();
      event.stopImmediatePropagation();
    }
  };
  // On the document, since the focus may be in a combobox that is nowhere near the list.
  const { ownerDocument } = option;
  ownerDocument.addEventListener('keydown', listener, true);
  return () => ownerDocument.removeEventListener('keydown', listener, true);
}

function mayPick(event: KeyboardEvent, option: Element): boolean {
  const { key, shiftKey, ctrlKey, metaKey } = event;
  const target = event.composedPath()[0] as Element;
  const list = option.closest('[role="listbox"]');
  const active = target.getAttribute?.('aria-activedescendant');
  const isAtList = !!list && (list.contains(target) || list.contains(byId(option, active)));

  if (key === 'Enter' || (key === ' ' && !target.matches?.('input,textarea'))) {
    return isAtList && (shiftKey || (active ? active === option.id : target === list));
  }
  const picksRange =
    (shiftKey && /^(Arrow|Home|End)/.test(key)) || ((ctrlKey || metaKey) && /^a$/i.test(key));
  return isAtList && picksRange && !target.matches('input,textarea');
}

function byId(near: Element, id: string | null | undefined): Element | null {
  return id ? ((near.getRootNode() as Document).getElementById?.(id) ?? null) : null;
}
