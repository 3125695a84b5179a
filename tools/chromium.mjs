import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/** Playwright's launch options for the system's Chromium: `CHROMIUM_PATH`, or the first on `PATH`. */
export function chromiumOptions(...args) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const executablePath =
    process.env.CHROMIUM_PATH ??
    NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  if (!executablePath) {
    throw new Error('Chromium was not found. Install it, or set CHROMIUM_PATH to its executable.');
  }
  return { executablePath, args: ['--disable-quic', ...args] };
}
