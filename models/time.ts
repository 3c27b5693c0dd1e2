/** Minutes in a day. All times and durations in the models are minutes. */
export const DAY = 1440;

export const WEEK_DAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'] as const;

/** Days of the horizon, counted from 0, ascending and without repeats. */
export type Days = readonly number[];

/** Both ends included. */
export function daysFrom(first: number, last: number): number[] {
  const days: number[] = [];
  for (let day = first; day <= last; day++) days.push(day);
  return days;
}

/** The remainder that is never negative. */
export function modulo(value: number, period: number): number {
  return ((value % period) + period) % period;
}

export function greatestCommonDivisor(a: number, b: number): number {
  return b === 0 ? Math.abs(a) : greatestCommonDivisor(b, a % b);
}

/** The wall-clock time `hh:mm` of a minute on any day. */
export function clockTime(minutes: number): string {
  const withinDay = modulo(minutes, DAY);
  const pad = (value: number): string => String(value).padStart(2, '0');
  return `${pad(Math.floor(withinDay / 60))}:${pad(withinDay % 60)}`;
}

/** A duration as `h:mm`. */
export function duration(minutes: number): string {
  return `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}`;
}
