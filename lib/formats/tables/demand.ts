import type { DemandTable } from '../../../models/demand-table.js';
import { Source } from '../source.js';
import { dateOf } from '../ges/values.js';
import { parseDay, weekDayOf } from './days.js';
import type { TableOptions } from './options.js';
import { readSheets } from './sheets.js';
import { parseTime } from './times.js';

export type { TableOptions };

/** Reads rows of an ISO date, a time and a value below one header row. */
export function readDemandTable(data: Uint8Array | string, options: TableOptions = {}): DemandTable {
  const [header, ...body] = readSheets(data, options)[0].rows;
  const rows = body.map(({ cells, line }) => {
    const [date, time, value] = cells.join(' ').split(' ');
    const [day, start] = [parseDay(date)?.value, parseTime(time)];
    if (day === undefined || start === undefined || !(+value >= 0)) {
      throw new Source(options).error('The row is unreadable', 'Write a date, a time and a number', line);
    }
    return { day, start, value: +value };
  });
  const first = rows[0].day;
  return {
    kind: options.kind ?? (/calls/i.test(header.cells.join()) ? 'calls' : 'heads'),
    intervalLength: rows[1].start - rows[0].start,
    days: rows[rows.length - 1].day - first + 1,
    startDate: dateOf(first),
    firstWeekDay: weekDayOf(first),
    rows: rows.map((row) => ({ ...row, day: row.day - first })),
  };
}
