import type { Break, Duty } from '../../models/schedule.js';
import type { Place } from './score.js';

export function placeOf(duty: Duty, index: number): Place {
  return { day: duty.day, start: duty.start, end: duty.start + duty.length, duty: index, shiftType: duty.type };
}

/** A schedule may list a duty's breaks in any order. */
export function breaksInOrder({ breaks }: Duty): readonly Break[] {
  const sorted = breaks.every((pause, index) => index === 0 || breaks[index - 1].start <= pause.start);
  return sorted ? breaks : [...breaks].sort((a, b) => a.start - b.start);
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
