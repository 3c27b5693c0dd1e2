import { CAPACITY, excess } from '../../../models/capacity.js';
import { dateOf, epochDayOf } from '../../../models/date.js';
import { WEEK_DAYS } from '../../../models/time.js';
import { suggestion } from '../wording.js';
import type { Element, Value } from './element.js';

export function readNumber(value: Value): number {
  const number = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(value.text) ? Number(value.text) : NaN;
  if (!Number.isFinite(number)) {
    throw value.error('is not a number', 'Write digits with a decimal point and no separators, such as 1200 or 0.5');
  }
  if (number < 0) throw value.error('is negative', 'Use 0 or more');
  if (number > CAPACITY.number.most) throw value.error(...excess(CAPACITY.number));
  // Turns -0 into 0.
  return Math.abs(number);
}

export function readCount(value: Value): number {
  // 1.000 is one to some and a thousand to others.
  if (/^[1-9]\d{0,2}\.\d{3}$/.test(value.text)) throw value.error('is ambiguous', 'Write it without the point');
  const count = readNumber(value);
  if (!Number.isSafeInteger(count)) throw value.error('is not a whole number', 'Write a count such as 3');
  return count;
}

export function readHeads(value: Value): number {
  const heads = readCount(value);
  if (heads > CAPACITY.heads.most) throw value.error(...excess(CAPACITY.heads));
  return heads;
}

export function readFraction(value: Value): number {
  const fix = 'Write a share from 0 to 1, such as 0.25 for 25 %';
  if (value.text.endsWith('%')) throw value.error('is a percentage', fix);
  const fraction = readNumber(value);
  if (fraction > 1) throw value.error('is above 1', fix);
  return fraction;
}

export function readBoolean(value: Value): boolean {
  if (/^(true|1)$/i.test(value.text)) return true;
  if (/^(false|0)$/i.test(value.text)) return false;
  throw value.error('is neither true nor false', 'Write true or false');
}

/** A boolean child that is false when absent. */
export function readFlag(parent: Element, name: string): boolean {
  const child = parent.optional(name);
  return child !== undefined && readBoolean(child.value());
}

/** A `Name` or `Label`. */
export function readText(value: Value): string {
  if (/[^\P{Cc}\t\n\r]/u.test(value.text)) throw value.error('holds a control character', 'Remove that character');
  return value.text;
}

/** The optional `Name` and `Label` of a shift, break or task type. */
export function readDisplayNames(element: Element): { name?: string; label?: string } {
  const name = element.optional('Name');
  const label = element.optional('Label');
  return { ...(name && { name: readText(name.value()) }), ...(label && { label: readText(label.value()) }) };
}

/** From 0 for Monday. */
export function readWeekDay(value: Value): number {
  const index = WEEK_DAYS.findIndex((name) => name.toLowerCase() === value.text.toLowerCase());
  if (index < 0) throw value.error('is not a weekday', suggestion(value.text, WEEK_DAYS));
  return index;
}

/** Days since 1970-01-01. */
export function readDate(value: Value): number {
  const day = /^\d{4}-\d\d-\d\d$/.test(value.text) ? epochDayOf(value.text) : NaN;
  if (Number.isNaN(day) || dateOf(day) !== value.text) {
    throw value.error('is not a date', 'Write a date of the calendar as YYYY-MM-DD, such as 2025-03-31');
  }
  return day;
}
