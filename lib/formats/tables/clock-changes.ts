import { dateOf, weekDayOf } from '../../../models/date.js';

// A table names no time zone, so these are the Sundays of Europe, North America, Australia and New Zealand.
const FORWARD = /-(03-(0[89]|1[0-4]|2[5-9]|3.)|09-(2[4-9]|30)|10-0[1-7])$/;
const BACK = /-(10-(2[5-9]|3.)|(04|11)-0[1-7])$/;

/** Whether clocks somewhere skip, or repeat, the hour from 01:00 or 02:00 that holds this time. */
export function clocksChange(direction: 'forward' | 'back', epochDay: number, minute: number): boolean {
  const dates = direction === 'forward' ? FORWARD : BACK;
  return minute >= 60 && minute < 180 && weekDayOf(epochDay) === 6 && dates.test(dateOf(epochDay));
}
