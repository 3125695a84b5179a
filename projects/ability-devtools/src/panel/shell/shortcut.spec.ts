import { isShortcut } from './shortcut';

const both = { altKey: true, shiftKey: true };

it.each([
  ['QWERTY', 'Alt+Shift+A', 'div', { ...both, key: 'A', code: 'KeyA' }, true],
  [
    'a field, where it types nothing',
    'Alt+Shift+A',
    'input',
    { ...both, key: 'A', code: 'KeyA' },
    true,
  ],
  ['AZERTY’s A', 'Alt+Shift+A', 'div', { ...both, key: 'A', code: 'KeyQ' }, true],
  ['AZERTY’s Q', 'Alt+Shift+A', 'div', { ...both, key: 'Q', code: 'KeyA' }, false],
  ['a Mac', 'Alt+Shift+A', 'div', { ...both, key: 'Å', code: 'KeyA' }, true],
  [
    'a Mac’s AZERTY A',
    'Alt+Shift+A',
    'div',
    { ...both, key: 'Æ', code: 'KeyQ', keyCode: 65 },
    true,
  ],
  [
    'a Mac’s AZERTY Q',
    'Alt+Shift+A',
    'div',
    { ...both, key: 'Ω', code: 'KeyA', keyCode: 81 },
    false,
  ],
  ['Å typed on a Mac', 'Alt+Shift+A', 'textarea', { ...both, key: 'Å', code: 'KeyA' }, false],
  [
    'ą typed with AltGr',
    'Ctrl+Alt+A',
    'input',
    { ctrlKey: true, altKey: true, key: 'ą', code: 'KeyA' },
    false,
  ],
  [
    'a Cyrillic layout',
    'Ctrl+K',
    'input',
    { ctrlKey: true, key: 'л', code: 'KeyK', keyCode: 75 },
    true,
  ],
  ['a shifted digit', 'Shift+1', 'div', { shiftKey: true, key: '!', code: 'Digit1' }, true],
  [
    'a capital typed in a field',
    'Shift+A',
    'input',
    { shiftKey: true, key: 'A', code: 'KeyA' },
    false,
  ],
  ['a function key in a field', 'F2', 'input', { key: 'F2', code: 'F2', keyCode: 113 }, true],
  [
    'a key named by its code',
    'Ctrl+Space',
    'div',
    { ctrlKey: true, key: ' ', code: 'Space', keyCode: 32 },
    true,
  ],
  ['composition', 'Ctrl+K', 'input', { ctrlKey: true, key: 'k', isComposing: true }, false],
  ['one modifier more', 'Alt+A', 'div', { ...both, key: 'A', code: 'KeyA' }, false],
])('tells the shortcut from typing: %s', (_name, shortcut, tag, init, expected) => {
  const target = document.createElement(tag);
  let found;
  target.addEventListener('keydown', (event) => (found = isShortcut(event, shortcut)));
  target.dispatchEvent(new KeyboardEvent('keydown', init));
  expect(found).toBe(expected);
});
