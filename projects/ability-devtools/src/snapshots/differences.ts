import { clip, fieldOf, isRecord, isSameJson, type Json } from './json';
import { TOO_DEEP } from './snapshots';

/** What differs between two snapshots, as lines such as `role: editor → viewer`. */
export function differences(
  before: Json | undefined,
  after: Json | undefined,
  path = '',
): string[] {
  if (isSameJson(before, after) || before === TOO_DEEP || after === TOO_DEEP) {
    return [];
  }
  const below = (key: string | number): string => (path ? `${path}.${key}` : `${key}`);
  const line = (text: string): string[] => [path ? `${path}: ${text}` : text];
  if (isRecord(before) && isRecord(after)) {
    return [...new Set([...Object.keys(before), ...Object.keys(after)])].flatMap((key) =>
      differences(fieldOf(before, key), fieldOf(after, key), below(key)),
    );
  }
  if (Array.isArray(before) && Array.isArray(after)) {
    if (before.length === after.length && before.some(isRecord)) {
      return before.flatMap((item, at) => differences(item, after[at], below(at)));
    }
    const changes = [...onlyIn(after, before, '+'), ...onlyIn(before, after, '−')];
    return line(changes.length ? clip(changes.join(', ')) : 'in another order');
  }
  return line(`${show(before, after)} → ${show(after, before)}`);
}

function onlyIn(list: Json[], other: Json[], sign: string): string[] {
  const others = new Set(other.map((item) => JSON.stringify(item)));
  return list.filter((item) => !others.has(JSON.stringify(item))).map((item) => sign + show(item));
}

/** A string goes without quotes, unless that would make it look like what it is compared with. */
function show(value: Json | undefined, other?: Json): string {
  const isBare = typeof value === 'string' && value && value !== JSON.stringify(other);
  return value === undefined ? '(absent)' : clip(isBare ? value : JSON.stringify(value), 60);
}
