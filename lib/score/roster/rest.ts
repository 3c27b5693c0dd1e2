import type { RestRule, WeekRestRule } from '../../../models/contracts.js';
import { horizonOf } from '../../../models/general.js';
import { miss } from '../../../models/limit.js';
import { DAY, modulo } from '../../../models/time.js';
import { asMinutes, keeps, type Ledger, type Quantity } from '../ledger.js';
import type { Person, Worked } from './person.js';
import { labelled } from './wording.js';

const WEEK = 7 * DAY;

/** Visits each shift with the minutes since the latest end before it: negative for an overlap. */
function forEachGap(
  shifts: readonly Worked[],
  period: number,
  visit: (gap: number, next: Worked, previous: Worked) => void,
): void {
  // In a cycle, the person begins by finishing the latest shift of the round before.
  let previous = period && shifts.length > 0 ? shifts.reduce((a, b) => (b.to > a.to ? b : a)) : undefined;
  let busyUntil = previous ? previous.to - period : -Infinity;
  for (const next of shifts) {
    if (previous) visit(next.from - busyUntil, next, previous);
    if (next.to > busyUntil) {
      busyUntil = next.to;
      previous = next;
    }
  }
}

/** The longest that the gap could be, given the pre-assignments. */
function widest(gap: number, next: Worked, previous: Worked): number {
  return next.fixed && previous.fixed ? gap + previous.fixed.endSlack + next.fixed.startSlack : Infinity;
}

/** At most one shift a day, and never two at once. */
export function scoreClashes(person: Person, ledger: Ledger): void {
  const days = new Set<number>();
  for (const { duty, fixed } of person.shifts) if (fixed) days.add(duty.day);
  for (const shift of person.shifts) {
    if (shift.fixed) continue;
    if (days.has(shift.duty.day)) {
      ledger.broken('one-shift-a-day', 'this person has another shift on this day', person.placeOf(shift));
    }
    days.add(shift.duty.day);
  }
  forEachGap(person.shifts, person.calendar.period, (gap, next, previous) => {
    if (gap >= 0) return;
    const overlap = Math.min(-gap, next.duty.length);
    const amount = overlap + Math.min(0, widest(gap, next, previous));
    if (amount <= 0) return;
    const message = `the shift overlaps this person's previous one by ${overlap} min`;
    ledger.broken('shift-overlap', message, person.placeOf(next.index < 0 ? previous : next), amount);
  });
}

export function scoreRest(person: Person, rule: RestRule, ledger: Ledger): void {
  const subject = labelled(rule, 'the rest before the shift');
  const quantity: Quantity = { rule: 'rest', subject, format: asMinutes };
  const enough = Math.max(...rule.limits.map(({ value }) => value));
  forEachGap(person.shifts, person.calendar.period, (gap, next, previous) => {
    if (gap >= enough || (next.index < 0 && previous.index < 0)) return;
    const place = person.placeOf(next.index < 0 ? previous : next);
    const most = Math.max(0, widest(gap, next, previous));
    ledger.check(quantity, rule.limits, Math.max(0, gap), place, (limit) => miss(limit, most));
  });
}

export function scoreWeekRest(person: Person, rule: WeekRestRule, ledger: Ledger): void {
  const { general, period } = person.calendar;
  const subject = labelled(rule, "the week's longest rest");
  const quantity: Quantity = { rule: 'week-rest', subject, format: asMinutes };
  const horizon = horizonOf(general);
  let monday = modulo(-general.firstWeekDay, 7) * DAY;
  if (monday < horizon.start) monday += WEEK;
  const weeks = Math.max(0, Math.floor((horizon.end - monday) / WEEK));
  const actual = longestRests(person.shifts, period, monday, weeks);
  let most: number[] | undefined;
  actual.forEach((rest, week) => {
    if (keeps(rule.limits, rest)) return;
    ledger.check(quantity, rule.limits, rest, { day: monday / DAY + 7 * week, ...person.place }, (limit) =>
      miss(limit, (most ??= longestRests(fixedCores(person), period, monday, weeks))[week]),
    );
  });
}

function fixedCores({ shifts }: Person): Worked[] {
  return shifts.flatMap((shift) =>
    shift.fixed ? { ...shift, from: shift.from + shift.fixed.startSlack, to: shift.to - shift.fixed.endSlack } : [],
  );
}

function longestRests(shifts: readonly Worked[], period: number, monday: number, weeks: number): number[] {
  const longest = new Array<number>(weeks).fill(shifts.length > 0 ? 0 : Infinity);
  const note = (from: number, to: number): void => {
    const end = Math.min(weeks, Math.ceil((to - monday) / WEEK));
    for (let week = Math.max(0, Math.floor((from - monday) / WEEK)); week < end; week++) {
      longest[week] = Math.max(longest[week], to - from);
    }
  };
  forEachGap(shifts, period, (gap, { from }) => {
    note(from - gap, from);
    if (period) note(from - gap + period, from + period);
  });
  if (!period && shifts.length > 0) {
    const lastEnd = shifts.reduce((end, { to }) => Math.max(end, to), -Infinity);
    note(-Infinity, shifts[0].from);
    note(lastEnd, Infinity);
  }
  return longest;
}
