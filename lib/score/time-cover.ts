import { miss, type Limit } from '../../models/limit.js';
import type { Problem } from '../../models/problem.js';
import { DAY } from '../../models/time.js';
import { asCount, type Ledger, type Quantity } from './ledger.js';
import { forEachCoveredSlot, timelineOf } from './timeline.js';

const SHORTAGE: Quantity = { rule: 'under-cover', subject: 'the number of people working', format: asCount };
const SURPLUS: Quantity = { ...SHORTAGE, rule: 'over-cover' };

/** Consecutive slots that miss the same limit by the same number of people. */
interface Run {
  readonly limit: Limit;
  readonly first: number;
  end: number;
}

export function scoreTimeCover(problem: Problem, working: readonly number[], ledger: Ledger): void {
  const timeline = timelineOf(problem.general);
  const missedLimits: Limit[][] = working.map(() => []);
  for (const cover of problem.demands.timeCover) {
    forEachCoveredSlot(timeline, cover, (slot) => {
      for (const limit of cover.limits) if (miss(limit, working[slot]) > 0) missedLimits[slot].push(limit);
    });
  }
  for (const { limit, first, end } of mergeIntoRuns(missedLimits, working)) {
    const minute = timeline.origin + first * timeline.slotLength;
    const day = Math.floor(minute / DAY);
    const start = minute - day * DAY;
    const place = { day, start, end: start + (end - first) * timeline.slotLength };
    const amount = miss(limit, working[first]) * (end - first);
    ledger.missed(limit.side === 'min' ? SHORTAGE : SURPLUS, limit, working[first], amount, place);
  }
}

function mergeIntoRuns(missedLimits: readonly Limit[][], working: readonly number[]): Run[] {
  const runs: Run[] = [];
  let previous: Run[] = [];
  missedLimits.forEach((limits, slot) => {
    const open = working[slot] === working[slot - 1] ? previous : [];
    previous = limits.map((limit) => {
      let run = open.find((candidate) => candidate.end === slot && sameLimit(candidate.limit, limit));
      if (!run) runs.push((run = { limit, first: slot, end: slot }));
      run.end += 1;
      return run;
    });
  });
  return runs;
}

function sameLimit(a: Limit, b: Limit): boolean {
  return a.side === b.side && a.value === b.value && a.weight === b.weight;
}
