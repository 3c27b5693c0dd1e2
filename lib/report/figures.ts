import type { Problem } from '../../models/problem.js';
import type { Duty } from '../../models/schedule.js';
import { DAY } from '../../models/time.js';
import { groupBy } from '../score/duties.js';
import { RULE_TITLES, type Rule } from '../score/rules.js';
import type { Score } from '../score/score.js';
import { forEachCoveredSlot, timelineOf } from '../score/timeline.js';
import { shiftCoverOf, type ShiftCoverRow } from './shift-cover.js';

/** The figures of a schedule as plain data, for any renderer. */
export interface Figures {
  readonly shifts: readonly ShiftFigures[];
  /** Empty when the problem has no time cover. */
  readonly coverage: readonly DayCoverage[];
  /** Empty unless shift cover is the whole demand. */
  readonly shiftCover: readonly ShiftCoverRow[];
  readonly underHours: number;
  readonly overHours: number;
  readonly paidHours: number;
  readonly costs: readonly { readonly rule: Rule; readonly title: string; readonly cost: number }[];
}

export interface ShiftFigures {
  readonly type: string;
  readonly start: number;
  readonly length: number;
  /** People on this shift, for each day of the horizon. */
  readonly heads: readonly number[];
}

export interface DayCoverage {
  readonly day: number;
  readonly slots: readonly SlotCoverage[];
  /** Person-hours below the demand. */
  readonly underHours: number;
  /** Person-hours above the lowest maximum. */
  readonly overHours: number;
}

export interface SlotCoverage {
  /** Minutes after midnight. */
  readonly start: number;
  readonly working: number;
  /** The highest minimum, hard or soft; 0 where there is none. */
  readonly demand: number;
  readonly under: number;
  readonly over: number;
}

export function figuresOf(problem: Problem, duties: readonly Duty[], score: Score): Figures {
  const coverage = problem.demands.timeCover.length > 0 ? coverageOf(problem, score.working) : [];
  return {
    shifts: shiftsOf(problem.general.days, duties),
    coverage,
    shiftCover: shiftCoverOf(problem, duties),
    underHours: coverage.reduce((sum, day) => sum + day.underHours, 0),
    overHours: coverage.reduce((sum, day) => sum + day.overHours, 0),
    paidHours: score.paidMinutes / 60,
    costs: (Object.keys(RULE_TITLES) as Rule[])
      .map((rule) => ({ rule, title: RULE_TITLES[rule], cost: score.costByRule[rule] ?? 0 }))
      .filter(({ cost }) => cost > 0),
  };
}

/** The share of the cost that a better schedule could save at most. */
export function gapOf(cost: number, bound: number): number {
  return cost > bound && cost > 0 ? (cost - bound) / cost : 0;
}

function shiftsOf(days: number, duties: readonly Duty[]): ShiftFigures[] {
  const groups = groupBy(duties, ({ start, length, type }) => `${start} ${length} ${type}`);
  return [...groups.values()]
    .map((group) => {
      const { type, start, length } = group[0];
      const byDay = groupBy(group, (duty) => duty.day);
      return { type, start, length, heads: Array.from({ length: days }, (_, day) => byDay.get(day)?.length ?? 0) };
    })
    .sort((a, b) => a.start - b.start || a.length - b.length || (a.type < b.type ? -1 : 1));
}

export function coverageOf(problem: Problem, working: readonly number[]): DayCoverage[] {
  const timeline = timelineOf(problem.general);
  const demand = working.map(() => 0);
  const ceiling = working.map(() => Infinity);
  for (const cover of problem.demands.timeCover) {
    forEachCoveredSlot(timeline, cover, (slot) => {
      for (const { side, value } of cover.limits) {
        if (side === 'min') demand[slot] = Math.max(demand[slot], value);
        else ceiling[slot] = Math.min(ceiling[slot], value);
      }
    });
  }
  const minuteOf = (slot: number): number => timeline.origin + slot * timeline.slotLength;
  const days = groupBy([...working.keys()], (slot) => Math.floor(minuteOf(slot) / DAY));
  return [...days].map(([day, indices]) => {
    const slots = indices.map((slot) => ({
      start: minuteOf(slot) - day * DAY,
      working: working[slot],
      demand: demand[slot],
      under: Math.max(0, demand[slot] - working[slot]),
      over: Math.max(0, working[slot] - ceiling[slot]),
    }));
    const hours = (side: 'under' | 'over'): number =>
      (slots.reduce((sum, slot) => sum + slot[side], 0) * timeline.slotLength) / 60;
    return { day, slots, underHours: hours('under'), overHours: hours('over') };
  });
}
