import { horizonOf } from '../../models/general.js';
import { hardRange, penalty } from '../../models/limit.js';
import type { Problem } from '../../models/problem.js';
import { lengthRange, startRange, type ShiftType } from '../../models/shifts.js';
import { DAY } from '../../models/time.js';

/** Times at which a shift type may be worked, and the days on which they fit. */
export interface ShiftOption {
  readonly type: string;
  readonly start: number;
  readonly length: number;
  /** What the type's soft limits charge for each duty. */
  readonly cost: number;
  readonly days: readonly number[];
}

export function gridOf(problem: Problem): number {
  return problem.shifts.grid ?? problem.general.slotLength;
}

export function shiftOptions(problem: Problem): ShiftOption[] {
  return problem.shifts.types.flatMap((type) => [...optionsOf(problem, type)]);
}

export function softShiftCost(type: ShiftType, start: number, length: number): number {
  return penalty(type.start, start, 0) + penalty(type.end, start + length, 0) + penalty(type.length, length, 0);
}

function* optionsOf(problem: Problem, type: ShiftType): Generator<ShiftOption> {
  const { general, shifts } = problem;
  const grid = gridOf(problem);
  const horizon = horizonOf(general);
  const validDays = type.validDays ?? Array.from({ length: general.days }, (_, day) => day);
  const fits = (begin: number, length: number): boolean =>
    general.cyclic ||
    (begin >= horizon.start && begin < horizon.end && (shifts.allowBorderShifts || begin + length <= horizon.end));
  const [starts, lengths, ends] = [startRange(type), lengthRange(type), hardRange(type.end)];
  const upToGrid = (minutes: number): number => Math.ceil(minutes / grid) * grid + 0;
  for (let start = upToGrid(starts.min); start <= starts.max; start += grid) {
    const longest = Math.min(lengths.max, ends.max - start);
    for (let length = upToGrid(Math.max(lengths.min, ends.min - start)); length <= longest; length += grid) {
      const days = validDays.filter((day) => fits(day * DAY + start, length));
      const cost = softShiftCost(type, start, length);
      if (days.length > 0) yield { type: type.id, start, length, cost, days };
    }
  }
}
