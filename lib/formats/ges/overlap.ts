import type { BreakConfiguration, BreakType, ShiftFilter } from '../../../models/breaks.js';
import { hardRange } from '../../../models/limit.js';
import { selectedTypes, type Shifts } from '../../../models/shifts.js';

/** Makes a test of whether an earlier filter can match a duty that is meant for the later configuration. */
export function overlapTest(
  later: BreakConfiguration,
  shifts: Shifts,
  types: readonly BreakType[],
): (earlier: ShiftFilter) => boolean {
  const { filter } = later;
  const unpaid = unpaidTime(later, types);
  const [ownTypes, ownDays] = [new Set(selectedTypes(shifts, filter.shiftTypes)), new Set(filter.days)];
  return (earlier) => {
    const ranges = (['length', 'workTime', 'start', 'end'] as const).map((quantity) =>
      hardRange([...earlier[quantity], ...filter[quantity]]),
    );
    const [length, workTime] = ranges;
    return (
      ranges.every(({ min, max }) => min <= max) &&
      workTime.min + unpaid.min <= length.max &&
      workTime.max + unpaid.max >= length.min &&
      selectedTypes(shifts, earlier.shiftTypes).some((type) => ownTypes.has(type)) &&
      (!earlier.days || !filter.days || earlier.days.some((day) => ownDays.has(day)))
    );
  };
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
