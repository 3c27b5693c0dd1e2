import type { BreakConfiguration, BreakType, ShiftFilter } from '../../../models/breaks.js';
import { hardRange } from '../../../models/limit.js';
import { selectedTypes, type Shifts } from '../../../models/shifts.js';

/** Whether an earlier filter can match a duty that is meant for the later configuration. */
export function overlaps(
  earlier: ShiftFilter,
  later: BreakConfiguration,
  shifts: Shifts,
  types: readonly BreakType[],
): boolean {
  const { filter } = later;
  const share = <T>(left: readonly T[], right: readonly T[]): boolean => left.some((item) => right.includes(item));
  const ranges = (['length', 'workTime', 'start', 'end'] as const).map((quantity) =>
    hardRange([...earlier[quantity], ...filter[quantity]]),
  );
  const [length, workTime] = ranges;
  const unpaid = unpaidTime(later, types);
  return (
    ranges.every(({ min, max }) => min <= max) &&
    workTime.min + unpaid.min <= length.max &&
    workTime.max + unpaid.max >= length.min &&
    share(selectedTypes(shifts, earlier.shiftTypes), selectedTypes(shifts, filter.shiftTypes)) &&
    (!earlier.days || !filter.days || share(earlier.days, filter.days))
  );
}

/** Bounds on the gap between a shift's length and its net working time. */
function unpaidTime(configuration: BreakConfiguration, types: readonly BreakType[]): { min: number; max: number } {
  let [least, most, somePaid] = [0, 0, false];
  for (const { type: id, min, max = Infinity } of configuration.breaks) {
    const type = types.find((candidate) => candidate.id === id);
    if (!type || max === 0) continue;
    somePaid ||= type.paid;
    const length = hardRange(type.length);
    if (type.paid || length.max === 0) continue;
    least += min * Math.max(0, length.min);
    most += max * length.max;
  }
  const total = hardRange(configuration.totalTime);
  return { min: somePaid ? least : Math.max(least, total.min), max: Math.min(most, total.max) };
}
