import { epochDayOf } from '../../models/date.js';
import type { DemandTable } from '../../models/demand-table.js';
import type { ShiftCover } from '../../models/demands.js';
import { InputError } from '../../models/input-error.js';
import { between } from '../../models/limit.js';
import type { Problem } from '../../models/problem.js';
import type { ShiftType } from '../../models/shifts.js';
import { daysFrom, clockTime, modulo } from '../../models/time.js';
import type { ShiftTable, TableShift } from '../formats/tables/shifts.js';
import { groupBy } from '../score/duties.js';
import { blankProblem, refuseLongShift, type CommonOptions } from './blank-problem.js';
import { repeatedOver } from './calendar.js';
import { withNeeds } from './cover.js';
import { needsOf, refuseHistory } from './needs.js';
import { weighted } from './weights.js';

/**
 * A problem in which the shifts are given and only their breaks are planned. Each named person's times are a shift
 * type of their own, labelled with the name, so that every duty says whose it is.
 */
export function breaksOnlyProblem(demand: DemandTable, given: ShiftTable, options: CommonOptions = {}): Problem {
  // The table that knows more about its days sets the calendar.
  const table = detailOf(given) > detailOf(demand) ? repeatedOver(demand, given) : demand;
  refuseHistory(table, options);
  const needs = needsOf(table, options.goal);
  for (const { length } of given.shifts) refuseLongShift(length, options);
  const times = given.shifts.flatMap(({ start, length }) => [start, length]);
  const blank = blankProblem(table, times, options);
  const { days, cyclic } = blank.general;

  const placed = given.shifts.map((shift) => daysOf(shift, given, table, days).map((day) => ({ ...shift, day })));
  const left = placed.filter((copies) => copies.length === 0).length;
  if (left === placed.length) {
    throw new InputError("None of the shifts is on the demand's days", 'Give two tables for the same days');
  }
  if (left > 0) options.onWarning?.(`Shifts on days outside the demand are left out: ${left} of ${placed.length}.`);

  if (blank.employees.skills) options.onWarning?.('The shifts name no skills, so everyone is taken to have them all.');

  const types: ShiftType[] = [];
  const shiftCover: ShiftCover[] = [];
  for (const [id, shifts] of groupBy(placed.flat(), idOf)) {
    const [{ name, start, length }] = shifts;
    const byDay = groupBy(shifts, ({ day }) => day);
    const validDays = [...byDay.keys()].sort((a, b) => a - b);
    const fixed = { start: between(start, start), end: [], length: between(length, length) };
    types.push({ id, ...(name && { label: name }), ...fixed, validDays, employeeLimits: [] });
    for (const [count, own] of groupBy(validDays, (day) => byDay.get(day)!.length)) {
      shiftCover.push({ shiftTypes: id, days: own, limits: between(count, count) });
    }
  }
  const problem = {
    ...blank,
    shifts: { ...blank.shifts, types, allowBorderShifts: !cyclic },
    demands: { timeCover: [], shiftCover },
  };
  return withNeeds(problem, needs, () => weighted(options.underWeight, options.overWeight), options);
}

function idOf({ name, start, length }: TableShift): string {
  return `${name ?? ''} ${clockTime(start)}-${clockTime(start + length)}`.trim();
}

/** Dates say more than weekdays, and weekdays more than times alone. */
function detailOf({ startDate, firstWeekDay }: ShiftTable | DemandTable): number {
  return startDate !== undefined ? 2 : firstWeekDay !== undefined ? 1 : 0;
}

/** The days of the horizon on which a shift is worked. Without a date it recurs. */
function daysOf({ day }: TableShift, given: ShiftTable, demand: DemandTable, days: number): number[] {
  if (given.startDate !== undefined && demand.startDate !== undefined) {
    const own = day + epochDayOf(given.startDate) - epochDayOf(demand.startDate);
    return own >= 0 && own < days ? [own] : [];
  }
  if (given.firstWeekDay === undefined) return [...new Set(demand.rows.map((row) => row.day))];
  const offset = day + given.firstWeekDay - (demand.firstWeekDay ?? 0);
  return daysFrom(0, days - 1).filter((own) => modulo(own - offset, Math.ceil(given.days / 7) * 7) === 0);
}
