import type { General } from '../../../models/general.js';
import { isHard, type Limits } from '../../../models/limit.js';
import { DAY, modulo } from '../../../models/time.js';
import type { Tracker } from './tracker.js';

/** Overlap and daily rest. The state is when the last shift ended, from today's midnight; long enough ago is all one. */
export function restTracker(limits: Limits, earliestStart: number): Tracker {
  const longAgo = earliestStart - Math.max(0, ...limits.map(({ value }) => value));
  return {
    start: [longAgo],
    phase: () => 0,
    step([freeFrom], _, shift, effect) {
      if (!shift) return [Math.max(longAgo, freeFrom - DAY)];
      const rest = shift.start - freeFrom;
      if (rest < 0) effect.pay(undefined, -rest);
      effect.check(limits, Math.max(0, rest));
      return [Math.max(longAgo, Math.max(freeFrom, shift.start + shift.length) - DAY)];
    },
  };
}

const SETTLED = -1;

/** The state: when the rest began, this week's longest so far, and last week's while a rest that touches it goes on. */
export function weekRestTracker({ firstWeekDay }: General, limits: Limits): Tracker {
  const enough = Math.max(...limits.map(({ value }) => value));
  // To hard limits alone, all rests that are too short are alike.
  const remembered = (rest: number): number => (rest >= enough ? enough : limits.every(isHard) ? 0 : rest);
  const weekDay = (day: number): number => modulo(firstWeekDay + day, 7);
  const endsWholeWeek = (day: number): boolean => day >= 6 && weekDay(day) === 6;
  return {
    start: [-enough - DAY, 0, SETTLED],
    phase: (day) => Number(weekDay(day) === 0) + 2 * Number(endsWholeWeek(day)),
    step([freeFrom, longest, lastWeek], day, shift, effect) {
      if (weekDay(day) === 0) longest = 0;
      if (shift) {
        const rest = Math.max(0, shift.start - freeFrom);
        if (lastWeek !== SETTLED) effect.check(limits, Math.max(lastWeek, rest));
        if (weekDay(day) !== 0 || shift.start > 0) longest = Math.max(longest, remembered(rest));
        [freeFrom, lastWeek] = [Math.max(freeFrom, shift.start + shift.length), SETTLED];
      }
      freeFrom = Math.max(-enough - DAY, freeFrom - DAY);
      if (endsWholeWeek(day)) {
        if (freeFrom >= 0) effect.check(limits, longest);
        lastWeek = freeFrom < 0 && longest < enough ? longest : SETTLED;
        longest = 0;
      }
      return [freeFrom, longest, lastWeek];
    },
  };
}
