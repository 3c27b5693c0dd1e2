import { hardRange } from '../../models/limit.js';
import { selectedTypes } from '../../models/shifts.js';
import { clockTime, DAY, duration } from '../../models/time.js';
import { collidingRules } from '../breaks/collisions.js';
import type { DesignModel } from './model.js';

const MOST_LISTED = 8;

export function listed(items: readonly string[]): string {
  const rest = items.length - MOST_LISTED;
  return items.slice(0, MOST_LISTED).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}

/** What no plan can do, in sentences for the user. */
export function* obstacles(design: DesignModel): Generator<string> {
  yield* unusableLengths(design);
  yield* unreachedCover(design);
  const { shifts, demands } = design.problem;
  for (const { id } of shifts.types) {
    if (design.candidates.some(({ type }) => type === id) || design.impossible.some(({ types }) => types.has(id)))
      continue;
    yield `Shift type ${id} is never used: no start and length fits its limits, the shift grid, the horizon and a pool's contracts.`;
  }
  const staffable = new Set(design.columns.map(({ candidate, day }) => `${day}/${candidate.type}`));
  for (const cover of demands.shiftCover.filter(({ limits }) => hardRange(limits).min > 0)) {
    const types = selectedTypes(shifts, cover.shiftTypes);
    const days = cover.days.filter((day) => !types.some((type) => staffable.has(`${day}/${type}`)));
    if (days.length > 0) {
      yield `ShiftCover requires ${cover.shiftTypes} on day ${listed(days.map(String))}, where no legal shift of it can start.`;
    }
  }
}

function* unusableLengths({ impossible }: DesignModel): Generator<string> {
  const groups = new Map<string, { lengths: Set<number>; types: Set<string> }>();
  for (const { rules, types } of impossible) {
    const cause = collidingRules(rules).join('; ');
    const group = groups.get(cause) ?? groups.set(cause, { lengths: new Set(), types: new Set() }).get(cause)!;
    group.lengths.add(rules.length);
    for (const type of types) group.types.add(type);
  }
  for (const [cause, { lengths, types }] of groups) {
    const spans = [...lengths].sort((a, b) => a - b).map(duration);
    const named =
      spans.length > MOST_LISTED
        ? `${spans.length} lengths from ${spans[0]} to ${spans.at(-1)}`
        : `length ${listed(spans)}`;
    yield `Shifts of ${named} (type ${listed([...types])}) are ruled out, as no breaks can meet these rules together: ${cause}.`;
  }
}

function* unreachedCover({ slots, columns }: DesignModel): Generator<string> {
  const longestFrom = new Int32Array(slots.count);
  for (const { slot, graph } of columns) longestFrom[slot] = Math.max(longestFrom[slot], graph.slots);
  const reached = new Uint8Array(slots.count);
  longestFrom.forEach((length, slot) => {
    for (let i = 0; i < length; i++) reached[(slot + i) % slots.count] = 1;
  });
  const unmet = (slot: number): boolean =>
    slot < slots.count && !reached[slot] && slots.cover[slot].some(({ side, value }) => side === 'min' && value > 0);
  const intervals: string[] = [];
  for (let slot = 0; slot < slots.count; slot++) {
    if (!unmet(slot)) continue;
    const start = slot * slots.minutes;
    while (unmet(slot)) slot++;
    intervals.push(`day ${Math.floor(start / DAY)} ${clockTime(start)}-${clockTime(slot * slots.minutes)}`);
  }
  if (intervals.length > 0) {
    yield `No legal shift reaches the demand on ${listed(intervals)}. Widen a shift type's start or length, or add one.`;
  }
}
