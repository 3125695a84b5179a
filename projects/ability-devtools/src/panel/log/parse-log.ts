import { LOG_FORMAT } from '../../recording/export-log';
import type { Json } from '../../snapshots/json';

const STRING = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"/.source;
const STRING_OR_BRACE = new RegExp(`${STRING}|[{}]`, 'g');
/** Filler is space of any kind, and a comma that no value follows. */
const STRING_OR_FILLER = new RegExp(`${STRING}|\\s+|,(?=\\s*[,\\]}])`, 'g');
/** What a reply puts before each line. */
const QUOTE_MARKS = /^(?:[^\S\n]*>)+/gm;

/** The JSON in a file as people save or paste it, or an error that says what is wrong. */
export async function parseLog(file: File): Promise<Record<string, Json>> {
  const text = (await decode(file)).trim();
  if (!text) {
    throw new Error('It is empty. Export the log again.');
  }
  const json = tryParse(text) ?? (text.includes(LOG_FORMAT) ? parseInMessage(text) : undefined);
  // A console copies the result of exportLog() as a string.
  return Object(typeof json === 'string' ? tryParse(json) : json);
}

/** Reads a log that stands among other text, and undoes what chats and editors do between its values. */
function parseInMessage(message: string): unknown {
  const unquoted = message.replace(QUOTE_MARKS, '');
  const text = unquoted.slice(unquoted.lastIndexOf('{', unquoted.indexOf(LOG_FORMAT)));
  const end = endOfObject(text);
  if (end === undefined) {
    throw new Error('It is cut off before its end. Export the log again, and send the whole file.');
  }
  const json = tryParse(
    text.slice(0, end).replace(STRING_OR_FILLER, (part) => (part.startsWith('"') ? part : '')),
  );
  if (json === undefined) {
    throw new Error(
      'Its JSON is damaged, as by an editor that changes quotes or wraps lines. Send the exported file itself.',
    );
  }
  return json;
}

/** The position after the brace that closes the first one. */
function endOfObject(text: string): number | undefined {
  let depth = 0;
  for (const { 0: part, index } of text.matchAll(STRING_OR_BRACE)) {
    depth += Number(part === '{') - Number(part === '}');
    if (!depth) {
      return index + 1;
    }
  }
  return undefined;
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
