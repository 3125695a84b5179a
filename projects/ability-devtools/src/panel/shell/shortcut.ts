/** Whether a key press is a shortcut such as `Alt+Shift+A`. */
export function isShortcut(event: KeyboardEvent, shortcut: string): boolean {
  const parts = shortcut.toLowerCase().split('+');
  const key = parts.pop();
  // With Alt or Shift held, `key` is often another character, so the key's position counts too.
  const pressed = [event.key, event.code?.replace(/^(Key|Digit)/, '')];
  return (
    pressed.some((name) => name?.toLowerCase() === key) &&
    (['alt', 'ctrl', 'meta', 'shift'] as const).every(
      (name) => event[`${name}Key`] === parts.includes(name),
    )
  );
}
