import type { TimeCover } from '../../models/demands.js';
import { InputError } from '../../models/input-error.js';
import { hardRange, type Limit, type Limits } from '../../models/limit.js';
import type { Problem } from '../../models/problem.js';
import { clockTime, DAY, modulo } from '../../models/time.js';
import { USUAL_WEIGHTS } from '../setup/weights.js';

/** So many more people, or fewer when negative, in a window of each of the days (all when absent). */
export interface PeopleChange {
  readonly count: number;
  /** Minutes after midnight. An end that is not after the start is on the next day. */
  readonly start: number;
  readonly end: number;
  readonly days?: readonly number[];
}

/** Every limit on cover at `percent` of its value, to the nearest person. Calls stay, so the service level shows the effect. */
export function withScaledCover(problem: Problem, percent: number): Problem {
  const scale = <Cover extends { limits: Limits }>(cover: Cover): Cover => ({
    ...cover,
    limits: cover.limits.map((limit) => ({ ...limit, value: Math.round((limit.value * percent) / 100) })),
  });
  const { demands } = problem;
  // Beside a demand curve, shift cover names shifts that are given, and those stay.
  const changed =
    demands.timeCover.length > 0
      ? { timeCover: demands.timeCover.map(scale) }
      : { shiftCover: demands.shiftCover.map(scale) };
  return { ...problem, demands: { ...demands, ...changed } };
}

/** Moves every limit on cover within the window. Closed hours stay closed. */
export function withPeople(problem: Problem, change: PeopleChange): Problem {
  const { general, demands } = problem;
  if (demands.timeCover.length === 0 && demands.shiftCover.length > 0) {
    throw new InputError(
      'The demand is by shift, so it has no times to change',
      'Scale it, or set a <ShiftCover> value',
    );
  }
  const { slotLength } = general;
  const minuteOf = (day: number, start: number): number =>
    general.cyclic ? modulo(day * DAY + start, general.days * DAY) : day * DAY + start;
  const window = new Set<number>();
  const end = change.end > change.start ? change.end : change.end + DAY;
  checkWindow(problem, change);
  for (const day of change.days ?? Array.from({ length: general.days }, (_, index) => index)) {
    for (let start = change.start; start < end; start += slotLength) window.add(minuteOf(day, start));
  }

  const closed = new Set<number>();
  const demanded = new Set<number>();
  for (const { days, start, end: until, limits } of demands.timeCover) {
    const marks =
      hardRange(limits).max <= 0 ? closed : limits.some(({ side }) => side === 'min') ? demanded : undefined;
    for (const day of days) for (let at = start; at < until; at += slotLength) marks?.add(minuteOf(day, at));
  }
  for (const minute of window) if (closed.has(minute) || minute >= general.days * DAY) window.delete(minute);
  if (window.size === 0) {
    const reason = `The problem is closed throughout ${clockTime(change.start)}-${clockTime(change.end)}`;
    throw new InputError(reason, 'Choose a window within the opening hours');
  }

  const timeCover = demands.timeCover.flatMap((cover) => {
    const moved = cover.limits.map((limit) => ({ ...limit, value: Math.max(0, limit.value + change.count) }));
    const pieces: TimeCover[] = [];
    for (const day of cover.days) {
      const inside = (at: number): boolean => window.has(minuteOf(day, at));
      for (let start = cover.start, next = start; start < cover.end; start = next) {
        while (next < cover.end && inside(next) === inside(start)) next += slotLength;
        pieces.push({
          days: [day],
          start,
          end: Math.min(next, cover.end),
          limits: inside(start) ? moved : cover.limits,
        });
      }
    }
    return pieces.some(({ limits }) => limits === moved) ? pieces : [cover];
  });
  // Open slots without a minimum get one, weighted like the others.
  const model = demands.timeCover.flatMap(({ limits }) => limits).find(({ side }) => side === 'min');
  const least: Limit = { ...(model ?? { side: 'min', weight: USUAL_WEIGHTS.under }), value: change.count };
  for (const minute of window) {
    if (demanded.has(minute) || change.count <= 0) continue;
    const start = minute % DAY;
    timeCover.push({ days: [Math.floor(minute / DAY)], start, end: start + slotLength, limits: [least] });
  }
  return { ...problem, demands: { ...demands, timeCover } };
}

function checkWindow({ general }: Problem, { count, start, end, days = [] }: PeopleChange): void {
  if (!Number.isInteger(count)) throw new InputError(`Cannot add ${count} people`, 'Give a whole number');
  if ([start, end].some((minute) => minute % general.slotLength !== 0)) {
    const reason = `The window ${clockTime(start)}-${clockTime(end)} does not fill whole slots`;
    throw new InputError(reason, `Use multiples of ${general.slotLength} minutes`);
  }
  const outside = days.find((day) => !(day >= 0 && day < general.days));
  if (outside !== undefined) throw new InputError(`There is no day ${outside}`, `Use 0 to ${general.days - 1}`);
}
