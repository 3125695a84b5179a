import { fieldOf, isRecord, isSameJson, type Json } from '../snapshots/json';
import type { Edit } from './edit';

/** What differs between the snapshot that was shown and its edited text. */
export function findEdits(
  shown: Json | undefined,
  edited: Json | undefined,
  path: string[] = [],
): Edit[] {
  if (isSameJson(shown, edited)) {
    return [];
  }
  if (Array.isArray(shown) && Array.isArray(edited)) {
    return findListEdits(shown.filter(isItem), edited.filter(isItem), path);
  }
  if (!isRecord(shown) || !isRecord(edited)) {
    return [{ path, value: edited }];
  }
  const keys = new Set([...Object.keys(shown), ...Object.keys(edited)]);
  keys.delete('…');
  return [...keys].flatMap((key) =>
    findEdits(fieldOf(shown, key), fieldOf(edited, key), [...path, key]),
  );
}

/** In an order that keeps each position right: changes, removals from the end, insertions. */
function findListEdits(shown: Json[], edited: Json[], path: string[]): Edit[] {
  const pairs = pairItems(shown, edited);
  const kept = new Set(pairs.values());
  const at = (position: number): string[] => [...path, String(position)];
  return [
    ...[...pairs].flatMap(([from, to]) => findEdits(shown[from], edited[to], at(from))),
    ...shown
      .flatMap((value, from): Edit[] =>
        pairs.has(from) ? [] : [{ path: at(from), value, list: 'remove' }],
      )
      .reverse(),
    ...edited.flatMap((value, to): Edit[] =>
      kept.has(to) ? [] : [{ path: at(to), value, list: 'insert' }],
    ),
  ];
}

/** Which shown item became which edited one: the pairing, in order, that keeps the most. */
function pairItems(shown: Json[], edited: Json[]): Map<number, number> {
  const [before, after] = [shown, edited].map((list) => list.map((item) => JSON.stringify(item)));
  const gain = (from: number, to: number): number =>
    before[from] === after[to] ? 2 : likeness(shown[from], edited[to]);
  const best = Array.from({ length: shown.length + 1 }, () => new Float64Array(edited.length + 1));
  for (let from = shown.length - 1; from >= 0; from--) {
    for (let to = edited.length - 1; to >= 0; to--) {
      best[from][to] = Math.max(
        best[from + 1][to],
        best[from][to + 1],
        best[from + 1][to + 1] + gain(from, to),
      );
    }
  }
  const pairs = new Map<number, number>();
  for (let from = 0, to = 0; from < shown.length && to < edited.length;) {
    if (gain(from, to) && best[from][to] === best[from + 1][to + 1] + gain(from, to)) {
      pairs.set(from++, to++);
    } else if (best[from][to] === best[from + 1][to]) {
      from++;
    } else {
      to++;
    }
  }
  return pairs;
}

/** From 0 to 1. Only an item that may hold more than it shows is worth changing in place. */
function likeness(shown: Json, edited: Json): number {
  if (isRecord(shown) && isRecord(edited)) {
    const keys = Object.keys(shown);
    return (keys.filter((key) => shown[key] === edited[key]).length + 1) / (keys.length + 1);
  }
  const isDate = (item: Json): boolean =>
    typeof item === 'string' && /^\d{4}-\d\d-\d\dT/.test(item);
  return (Array.isArray(shown) && Array.isArray(edited)) || (isDate(shown) && isDate(edited))
    ? 0.5
    : 0;
}

function isItem(item: Json): boolean {
  return !(typeof item === 'string' && /^\[\d+ more\]$/.test(item));
}
