import { clockTime, DAY, modulo } from '../../../models/time.js';

/** Says on which day a clock time falls, as minutes after midnight of the duty's day. */
export type Placement = (clock: number) => number;

export const onItsDay: Placement = (clock) => clock;

/** An end: the first such time after the start. */
export function after(start: number): Placement {
  return (clock) => start + (modulo(clock - start, DAY) || DAY);
}

/** The start of a break, absence or activity: inside the shift, or else as near to it as can be. */
export function around(shift: { readonly start: number; readonly length: number }): Placement {
  const earliest = shift.start - Math.max(0, Math.floor((DAY - shift.length) / 2));
  return (clock) => earliest + modulo(clock - earliest, DAY);
}

/** A plain clock time wherever that reads back as the same minute; otherwise with its day, as in `06:00+2`. */
export function sheetTime(minute: number, place: Placement): string {
  if (place(modulo(minute, DAY)) === minute) return clockTime(minute);
  const day = Math.floor(minute / DAY);
  return `${clockTime(minute)}${day < 0 ? '' : '+'}${day}`;
}
