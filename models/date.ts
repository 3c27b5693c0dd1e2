import { modulo } from './time.js';

const MILLISECONDS_PER_DAY = 86_400_000;
/** 1970-01-01 was a Thursday. */
const WEEK_DAY_OF_EPOCH = 3;

/** Days since 1970-01-01, from `YYYY-MM-DD`. */
export function epochDayOf(date: string): number {
  return Date.parse(date) / MILLISECONDS_PER_DAY;
}

export function dateOf(epochDay: number): string {
  return new Date(epochDay * MILLISECONDS_PER_DAY).toISOString().slice(0, 10);
}

/** From 0 for Monday. */
export function weekDayOf(epochDay: number): number {
  return modulo(epochDay + WEEK_DAY_OF_EPOCH, 7);
}
