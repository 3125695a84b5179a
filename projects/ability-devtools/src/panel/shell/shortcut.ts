const MODIFIERS = ['alt', 'ctrl', 'meta', 'shift'] as const;

/** Whether a key press is a shortcut such as `Alt+Shift+A`, and not a character being typed. */
export function isShortcut(event: KeyboardEvent, shortcut: string): boolean {
  const parts = shortcut.toLowerCase().split('+');
  const key = parts.pop();
  if (event.isComposing || MODIFIERS.some((it) => event[`${it}Key`] !== parts.includes(it))) {
    return false;
  }
  // Autofill sends key events without a key.
  const pressed = event.key?.toLowerCase() ?? '';
  const isExact = pressed === key;
  if (isInField(event) && ([...pressed].length === 1 || pressed === 'dead')) {
    // Option and AltGr show that they type by turning the key into another character.
    const types = !event.metaKey && (event.altKey ? !isExact : !event.ctrlKey);
    if (types) {
      return false;
    }
  }
  return isExact || (!/^[a-z]$/.test(pressed) && unmodifiedName(event) === key);
}

/** The key's name where a modifier or a non-Latin layout has made it another character. */
function unmodifiedName({ keyCode, code = '' }: KeyboardEvent): string {
  // `keyCode` is deprecated, but it alone follows the layout: `code` calls AZERTY's A `KeyQ`.
  const label = String.fromCharCode(keyCode);
  if (/[A-Z0-9]/.test(label)) {
    return label.toLowerCase();
  }
  return (keyCode ? code : code.replace(/^(Key|Digit)/, '')).toLowerCase();
}

function isInField(event: Event): boolean {
  const [target] = event.composedPath();
  return (
    target instanceof HTMLElement &&
    (target.isContentEditable ||
      target.matches('textarea, input:not([type=checkbox], [type=radio], [type=button])'))
  );
}
