import { CAPACITY } from '../../../models/capacity.js';
import { weekDayOf } from '../../../models/date.js';
import { clockTime } from '../../../models/time.js';
import type { Source } from '../source.js';
import { counted, examples } from './cells.js';
import { clocksChange } from './clock-changes.js';
import type { TableOptions } from './options.js';
import { dayName, momentName, type Point, type Series } from './series.js';

/** Reports what is missing between the rows, and fills the hour that daylight saving skips. */
export function withGapsHandled(series: Series, options: TableOptions, source: Source): Series {
  const { dayKind, interval } = series;
  const points: Point[] = [];
  const gaps: { readonly first: Point; readonly end: number }[] = [];
  const skippedOn: number[] = [];
  const emptyDays: number[] = [];
  for (const point of series.points) {
    const previous = points.at(-1) ?? point;
    const start = previous.start + interval;
    for (let day = previous.day + 1; day < point.day; day++) emptyDays.push(day);
    if (previous.day === point.day && start < point.start) {
      const isOneHour = start % 60 === 0 && point.start - start === 60;
      const skipped = dayKind === 'date' && isOneHour && clocksChange('forward', point.day, start);
      const first = skipped ? { ...previous, start } : { day: point.day, start, value: 0, field: point.field };
      if (skipped) skippedOn.push(point.day);
      else gaps.push({ first, end: point.start });
      if (skipped || options.gaps === 'zero') {
        source.limit(CAPACITY.intervals, points.length + (point.start - start) / interval, 'The table');
        for (let at = start; at < point.start; at += interval) points.push({ ...first, start: at });
      }
    }
    points.push(point);
  }

  const name = (day: number): string => dayName(day, dayKind);
  if (skippedOn.length > 0) {
    options.onNote?.(`Daylight saving skips an hour on ${examples(skippedOn, name)}; it repeats the interval before.`);
  }
  if (gaps.length > 0) {
    const places = examples(gaps, ({ first, end }) => `${momentName(first, dayKind)}-${clockTime(end)}`);
    const found = `The table has ${counted(gaps.length, 'gap')} within a day (${places})`;
    if (options.gaps) options.onNote?.(`${found}, taken as ${options.gaps}.`);
    else {
      const reason = `${found}, taken as closed except for gaps under 4 hours at times that other days list`;
      source.warn(
        reason,
        'Give --gaps zero if people may work in all, or --gaps closed if in none',
        gaps[0].first.field.line,
      );
    }
  }
  if (emptyDays.length > 0) {
    const open = new Set(points.map(({ day }) => weekDayOf(day)));
    const isLong = dayKind === 'date' && points[points.length - 1].day - points[0].day >= 14;
    const weekly = new Set(isLong ? emptyDays.map(weekDayOf).filter((weekDay) => !open.has(weekDay)) : []);
    const others = emptyDays.filter((day) => !weekly.has(weekDayOf(day)));
    const lists = [...weekly].map((weekDay) => `every ${dayName(weekDay, 'weekday')}`);
    if (others.length > 0) lists.push(examples(others, name));
    options.onNote?.(`Days without rows are closed: ${lists.join(', ')}.`);
  }
  return { ...series, points };
}
