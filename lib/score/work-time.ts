import type { BreakType } from '../../models/breaks.js';
import type { Problem } from '../../models/problem.js';
import type { Break, Duty } from '../../models/schedule.js';
import { DAY, modulo } from '../../models/time.js';
import { breaksInOrder } from './duties.js';
import { timelineOf } from './timeline.js';

/** People giving cover in each slot. A person counts only in the slots that they cover whole. */
export function peopleWorking(problem: Problem, duties: readonly Duty[]): number[] {
  const { origin, slotLength, slots, cyclic } = timelineOf(problem.general);
  const types = breakTypesById(problem);
  const timeAway = (pause: Break): number => pause.length + (types.get(pause.type)?.reacquaintance ?? 0);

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
    forEachStretch(duty, timeAway, (start, end) =>
      addSlots(Math.ceil((midnight + start) / slotLength), Math.floor((midnight + end) / slotLength)),
    );
  }
  let people = 0;
  return Array.from({ length: slots }, (_, slot) => (people += change[slot]));
}

export function paidMinutes(problem: Problem, duties: readonly Duty[]): number {
  const types = breakTypesById(problem);
  const timeUnpaid = (pause: Break): number => (types.get(pause.type)?.paid ? 0 : pause.length);
  let total = 0;
  for (const duty of duties) forEachStretch(duty, timeUnpaid, (start, end) => (total += end - start));
  return total;
}

function breakTypesById(problem: Problem): Map<string, BreakType> {
  return new Map(problem.breaks.types.map((type) => [type.id, type]));
}

/** Visits what is left of a shift once `timeOut` minutes from the start of each break are taken away. */
function forEachStretch(
  duty: Duty,
  timeOut: (pause: Break) => number,
  visit: (start: number, end: number) => void,
): void {
  const shiftEnd = duty.start + duty.length;
  let start = duty.start;
  for (const pause of breaksInOrder(duty)) {
    const minutes = timeOut(pause);
    if (!(minutes > 0)) continue;
    const end = Math.min(pause.start, shiftEnd);
    if (start < end) visit(start, end);
    start = Math.max(start, pause.start + minutes);
  }
  if (start < shiftEnd) visit(start, shiftEnd);
}
