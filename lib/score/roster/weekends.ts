import type { DayRange } from '../../../models/contracts.js';
import { daysFrom } from '../../../models/time.js';
import { OFF, OPEN } from './calendar.js';
import type { Line, Person } from './person.js';
import { runsOf } from './runs.js';

const SATURDAY_AND_SUNDAY = [5, 6];

/** The days of each weekend in the horizon or range. */
export function weekendsOf(person: Person, range: DayRange | undefined): number[][] {
  const { days, firstWeekDay, weekend = SATURDAY_AND_SUNDAY } = person.calendar.general;
  const { first, last, wraps } = person.window(range);
  const weekDays = daysFrom(firstWeekDay, firstWeekDay + days - 1).map((day) => day % 7);
  const mask = new Uint8Array(7);
  for (const weekDay of weekend) mask[weekDay] = 1;
  return runsOf(weekDays, mask, Math.max(0, first), last, wraps).map(({ start, length }) =>
    daysFrom(start, start + length - 1),
  );
}

/** 1 for each weekend that is worked, else 0. */
export function workedWeekends(person: Person, weekends: readonly number[][], line: Line): number[] {
  const isWorked = (day: number): boolean => person.on(day, line) !== OFF && person.on(day, line) !== OPEN;
  return weekends.map((days) => Number(days.some(isWorked)));
}
