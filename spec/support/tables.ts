import type { DemandTable } from '../../models/demand-table.js';

type Opening = readonly [day: number, fromHour: number, toHour: number, value: number];

/** An hourly table of head counts that starts on a Monday, without dates. */
export function hourly(openings: readonly Opening[], parts: Partial<DemandTable> = {}): DemandTable {
  const rows = openings.flatMap(([day, from, to, value]) =>
    Array.from({ length: to - from }, (_, hour) => ({ day, start: (from + hour) * 60, value })),
  );
  return { kind: 'heads', intervalLength: 60, days: rows[rows.length - 1].day + 1, firstWeekDay: 0, rows, ...parts };
}

/** Half hours from 08:00 on one day. */
export function halfHoursOfCalls(...values: number[]): DemandTable {
  const rows = values.map((value, index) => ({ day: 0, start: 480 + 30 * index, value }));
  return { kind: 'calls', intervalLength: 30, days: 1, rows };
}
