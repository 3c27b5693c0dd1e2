import type { Problem } from '../../models/problem.js';
import type { Break, Duty } from '../../models/schedule.js';
import type { Place } from './score.js';

export function placeOf(duty: Duty, index: number): Place {
  return { day: duty.day, start: duty.start, end: duty.start + duty.length, duty: index, shiftType: duty.type };
}

/** The pool of a duty that names none. */
export function defaultPool({ employees: { pools, named = [] } }: Problem): string | undefined {
  return pools.length === 1 && named.length === 0 ? pools[0].id : undefined;
}

/** A schedule may list a duty's breaks and absences in any order. */
export function inOrder<Part extends { readonly start: number }>(parts: readonly Part[]): readonly Part[] {
  const sorted = parts.every((part, index) => index === 0 || parts[index - 1].start <= part.start);
  return sorted ? parts : [...parts].sort((a, b) => a.start - b.start);
}

export function breaksInOrder({ breaks }: Duty): readonly Break[] {
  return inOrder(breaks);
}

export function groupBy<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}
