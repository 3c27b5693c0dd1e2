/** A run that wraps round a cycle passes the end of the list. */
export interface Run {
  readonly start: number;
  readonly length: number;
}

/** The maximal runs of items from `first` to `last` whose symbol the mask selects. */
export function runsOf(items: ArrayLike<number>, mask: Uint8Array, first: number, last: number, wraps: boolean): Run[] {
  const runs: Run[] = [];
  for (let at = first; at <= last; at++) {
    if (mask[items[at]] === 0) continue;
    const start = at;
    while (at <= last && mask[items[at]] === 1) at++;
    runs.push({ start, length: at - start });
  }
  if (wraps && runs.length > 1 && mask[items[first]] === 1 && mask[items[last]] === 1) {
    const { start, length } = runs.pop()!;
    runs.push({ start, length: length + runs.shift()!.length });
  }
  return runs;
}
