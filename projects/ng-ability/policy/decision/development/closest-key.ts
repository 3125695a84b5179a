/** The known key that is most likely what a mistyped one meant, if any comes close. */
export function closestKey(key: string, known: Iterable<string>): string | undefined {
  let closest: string | undefined;
  let limit = Math.max(2, key.length / 3);
  for (const candidate of known) {
    const distance = editDistance(key.toLowerCase(), candidate.toLowerCase());
    if (distance <= limit) {
      closest = candidate;
      limit = distance - 1;
    }
  }
  return closest;
}

function editDistance(from: string, to: string): number {
  let previous = Array.from({ length: to.length + 1 }, (_, index) => index);
  for (let i = 0; i < from.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < to.length; j++) {
      row.push(Math.min(row[j] + 1, previous[j + 1] + 1, previous[j] + Number(from[i] !== to[j])));
    }
    previous = row;
  }
  return previous[to.length];
}
