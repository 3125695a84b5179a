import { type Signal, signal, untracked, type WritableSignal } from '@angular/core';
import type { AppStorage } from './app-storage';
import type { StoredRecord } from './stored-record';

export type Tab = 'checks' | 'routes' | 'abilities' | 'what-if' | 'ask' | 'matrix';
export type Dock = 'bottom' | 'left' | 'right';
export type Corner = `${'top' | 'bottom'}-${'left' | 'right'}`;

export interface SettingsValue {
  readonly open: boolean;
  readonly dock: Dock;
  /** Where the button is. */
  readonly corner: Corner;
  readonly height: number;
  readonly width: number;
  readonly theme: 'system' | 'light' | 'dark';
  readonly tab: Tab;
  /** Whether to mark the places where content is hidden. */
  readonly marks: boolean;
}

export const MIN_SIZE = 220;

/** What the panel remembers. */
export class Settings {
  readonly value: Signal<SettingsValue>;
  readonly #value: WritableSignal<SettingsValue>;
  readonly #record: StoredRecord;

  constructor(storage: AppStorage) {
    this.#record = storage.record('localStorage', 'settings', 2);
    this.value = this.#value = signal(parse(this.#record.read()));
  }

  update(change: Partial<SettingsValue>): void {
    this.#value.update((value) => ({ ...value, ...change }));
    this.#record.write(untracked(this.#value));
  }
}

/**
 * Each field falls back on its own, so that one bad value does not cost the others. That also
 * migrates version 1, which lacks `corner` and has fewer docks and tabs.
 */
function parse({
  open,
  dock,
  corner,
  height,
  width,
  theme,
  tab,
  marks,
}: Record<string, unknown>): SettingsValue {
  const oneOf = <const T>(value: unknown, choices: T[]): T =>
    choices.find((it) => it === value) ?? choices[0];
  const size = (value: unknown, fallback: number): number =>
    typeof value === 'number' && value >= MIN_SIZE ? value : fallback;
  return {
    open: open === true,
    dock: oneOf(dock, ['bottom', 'left', 'right']),
    corner: oneOf(corner, ['bottom-right', 'bottom-left', 'top-right', 'top-left']),
    height: size(height, 380),
    width: size(width, 520),
    theme: oneOf(theme, ['system', 'light', 'dark']),
    tab: oneOf(tab, ['checks', 'routes', 'abilities', 'what-if', 'ask', 'matrix']),
    marks: marks === true,
  };
}
