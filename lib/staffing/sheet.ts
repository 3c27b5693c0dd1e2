import { dateOf, epochDayOf } from '../../models/date.js';
import type { DemandTable } from '../../models/demand-table.js';
import { clockTime, WEEK_DAYS } from '../../models/time.js';
import type { StaffedInterval } from './staff.js';

export type SheetRows = (string | number)[][];

const FIGURES = ['calls', 'aht', 'on_phones', 'agents', 'level', 'wait', 'occupancy'];

/** A header and a row for each interval and skill. Days are named as the table names them; shares are percentages. */
export function staffingSheet(table: DemandTable, intervals: readonly StaffedInterval[], erlangA: boolean): SheetRows {
  const { startDate, firstWeekDay } = table;
  const nameOf = (day: number): string =>
    startDate === undefined ? WEEK_DAYS[((firstWeekDay ?? 0) + day) % 7] : dateOf(epochDayOf(startDate) + day);
  const dayNames: string[] = [];
  const times: string[] = [];
  const rounded = (value: number): number => Math.round(value * 100) / 100;
  const header = ['date', 'time', ...(intervals[0]?.skill === undefined ? [] : ['skill']), ...FIGURES, 'abandonment'];
  if (startDate === undefined) header[0] = 'weekday';
  const [first, end] = [firstWeekDay === undefined ? 1 : 0, erlangA ? header.length : -1];
  const rows = intervals.map((interval) =>
    [
      (dayNames[interval.day] ??= nameOf(interval.day)),
      (times[interval.start] ??= clockTime(interval.start)),
      ...(interval.skill === undefined ? [] : [interval.skill]),
      rounded(interval.calls),
      rounded(interval.handleTime),
      interval.needed,
      interval.agents,
      rounded(interval.level * 100),
      rounded(interval.meanWait),
      rounded(interval.occupancy * 100),
      rounded(interval.abandonment * 100),
    ].slice(first, end),
  );
  return [header.slice(first, end), ...rows];
}
