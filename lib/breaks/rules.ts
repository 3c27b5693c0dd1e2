import type { BreakConfiguration, BreakType, ShiftFilter } from '../../models/breaks.js';
import { penalty } from '../../models/limit.js';
import type { Problem } from '../../models/problem.js';
import type { Duty } from '../../models/schedule.js';
import { selectedTypes } from '../../models/shifts.js';

export type Shift = Pick<Duty, 'day' | 'type' | 'start' | 'length'>;

/** Everything that decides which break patterns a shift may take. Shifts with equal keys share a graph. */
export interface BreakRules {
  readonly key: string;
  readonly length: number;
  readonly slotLength: number;
  readonly types: readonly BreakType[];
  readonly configuration: BreakConfiguration;
}

const NO_BREAKS: BreakConfiguration = {
  filter: { length: [], start: [], end: [] },
  breaks: [],
  ordered: false,
  totalTime: [],
  totalFraction: [],
};

function matches(problem: Problem, filter: ShiftFilter, shift: Shift): boolean {
  return (
    penalty(filter.length, shift.length) === 0 &&
    penalty(filter.start, shift.start) === 0 &&
    penalty(filter.end, shift.start + shift.length) === 0 &&
    (filter.days?.includes(shift.day) ?? true) &&
    (filter.shiftTypes === undefined || selectedTypes(problem.shifts, filter.shiftTypes).includes(shift.type))
  );
}

export function breakRulesFor(problem: Problem, shift: Shift): BreakRules {
  const { types, configurations } = problem.breaks;
  const index = configurations.findIndex(({ filter }) => matches(problem, filter, shift));
  return {
    key: `${shift.length}/${index}`,
    length: shift.length,
    slotLength: problem.general.slotLength,
    types,
    configuration: configurations[index] ?? NO_BREAKS,
  };
}
