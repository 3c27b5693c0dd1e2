import type { BreakType } from '../../models/breaks.js';
import type { Problem } from '../../models/problem.js';
import type { Duty } from '../../models/schedule.js';
import { DAY, modulo } from '../../models/time.js';
import { inOrder } from './duties.js';
import { timelineOf } from './timeline.js';

export type BreakTypes = ReadonlyMap<string, BreakType>;

/** Time taken out of a shift. Gaps may overlap, reach outside the shift and come in any order. */
interface Gap {
  readonly start: number;
  readonly length: number;
}

export function breakTypesById(problem: Problem): BreakTypes {
  return new Map(problem.breaks.types.map((type) => [type.id, type]));
}

/** People giving cover in each slot. */
export function peopleWorking(problem: Problem, duties: readonly Duty[]): number[] {
  const types = breakTypesById(problem);
  const timeAway = ({ breaks }: Duty): Gap[] =>
    breaks.map(({ type, start, length }) => ({ start, length: length + (types.get(type)?.reacquaintance ?? 0) }));
  return countPresent(problem, duties, timeAway);
}

/** The people present in each slot, and how many of them are on a break. */
export function peopleOnDuty(problem: Problem, duties: readonly Duty[]): { onDuty: number[]; onBreak: number[] } {
  const onDuty = countPresent(problem, duties, () => []);
  const notOnBreak = countPresent(problem, duties, (duty) => duty.breaks);
  return { onDuty, onBreak: onDuty.map((people, slot) => people - notOnBreak[slot]) };
}

export function paidMinutes(problem: Problem, duties: readonly Duty[]): number {
  const types = breakTypesById(problem);
  return duties.reduce((sum, duty) => sum + minutesLeft(duty, andAbsences(unpaidBreaks(duty, types), duty)), 0);
}

/** Minutes from the shift's start to its end, or to `until`, less unpaid breaks. Absences do not change it. */
export function netWorkTime(duty: Duty, types: BreakTypes, until = duty.start + duty.length): number {
  return minutesLeft({ start: duty.start, length: until - duty.start }, unpaidBreaks(duty, types));
}

function unpaidBreaks({ breaks }: Duty, types: BreakTypes): Gap[] {
  return breaks.filter(({ type }) => !types.get(type)?.paid);
}

function andAbsences(gaps: readonly Gap[], { absences }: Duty): readonly Gap[] {
  return absences ? [...gaps, ...absences] : gaps;
}

/** People in each slot. A person counts only in the slots of their shift that no gap or absence touches. */
function countPresent(problem: Problem, duties: readonly Duty[], gapsOf: (duty: Duty) => readonly Gap[]): number[] {
  const { origin, slotLength, slots, cyclic } = timelineOf(problem.general);

  // Arrivals less departures at each slot's start, so that a stretch costs the same whatever its length.
  const change = new Float64Array(slots + 1);
  const addSlots = (first: number, end: number): void => {
    if (!(first < end)) return;
    if (cyclic) {
      change[0] += Math.floor(end / slots) - Math.floor(first / slots);
      change[modulo(first, slots)] += 1;
      change[modulo(end, slots)] -= 1;
    } else if (first < slots && end > 0) {
      change[Math.max(first, 0)] += 1;
      change[Math.min(end, slots)] -= 1;
    }
  };
  for (const duty of duties) {
    const midnight = duty.day * DAY - origin;
    forEachStretch(duty, andAbsences(gapsOf(duty), duty), (start, end) =>
      addSlots(Math.ceil((midnight + start) / slotLength), Math.floor((midnight + end) / slotLength)),
    );
  }
  let people = 0;
  return Array.from({ length: slots }, (_, slot) => (people += change[slot]));
}

function minutesLeft(shift: Pick<Duty, 'start' | 'length'>, gaps: readonly Gap[]): number {
  let total = 0;
  forEachStretch(shift, gaps, (start, end) => (total += end - start));
  return total;
}

/** Visits what is left of a shift once the gaps are taken away. */
function forEachStretch(
  shift: Pick<Duty, 'start' | 'length'>,
  gaps: readonly Gap[],
  visit: (start: number, end: number) => void,
): void {
  const shiftEnd = shift.start + shift.length;
  let start = shift.start;
  for (const gap of inOrder(gaps)) {
    if (!(gap.length > 0)) continue;
    const end = Math.min(gap.start, shiftEnd);
    if (start < end) visit(start, end);
    start = Math.max(start, gap.start + gap.length);
  }
  if (start < shiftEnd) visit(start, shiftEnd);
}
