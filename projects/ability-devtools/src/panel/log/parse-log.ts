import { LOG_FORMAT } from '../../recording/export-log';
import type { Json } from '../../snapshots/json';

/** The JSON in a file as people save or paste it, or an error that says what is wrong. */
export async function parseLog(file: File): Promise<Record<string, Json>> {
  const text = (await decode(file)).trim();
  if (!text) {
    throw new Error('It is empty. Export the log again.');
  }
  // As it is, or inside a Markdown fence or a message.
  const start = text.lastIndexOf('{', text.indexOf(LOG_FORMAT));
  const json = tryParse(text) ?? tryParse(text.slice(start, text.lastIndexOf('}') + 1));
  if (json === undefined && text.includes(LOG_FORMAT)) {
    throw new Error(
      /\n {2}]\s*}|}]}/.test(text.slice(text.lastIndexOf('}') - 8))
        ? 'Its JSON is damaged, as by an editor that changes quotes or wraps lines. Send the exported file itself.'
        : 'It is cut off before its end. Export the log again, and send the whole file.',
    );
  }
  // A console copies the result of exportLog() as a string.
  return Object(typeof json === 'string' ? tryParse(json) : json);
}

function tryParse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** The reader heeds a byte order mark by itself. */
async function decode(file: File): Promise<string> {
  const text = await read(file);
  const zero = text.slice(0, 2).indexOf('\0');
  if (zero >= 0) {
    return read(file, zero ? 'utf-16le' : 'utf-16be');
  }
  // A log in UTF-8 may hold a replacement character too, but among others beyond ASCII.
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  return count(/\ufffd/g) * 2 > count(/[^\t-~]/g) ? read(file, 'windows-1252') : text;
}

/** Not `file.text()`, which knows only UTF-8. */
function read(file: File, encoding?: string): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result));
    reader.onerror = () => reject(reader.error);
    reader.readAsText(file, encoding);
  });
}
