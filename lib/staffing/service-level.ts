import type { Problem } from '../../models/problem.js';
import { DAY, modulo } from '../../models/time.js';
import { timelineOf } from '../score/timeline.js';
import { performance, type Traffic } from './erlang.js';
import { trafficOf } from './traffic.js';

export interface IntervalService {
  readonly day: number;
  readonly start: number;
  readonly calls: number;
  /** The mean number of people working, less shrinkage. */
  readonly agents: number;
  /** The share of calls answered in time, from 0 to 1. */
  readonly level: number;
}

export interface PredictedService {
  /** Over all calls; 1 when there are none. */
  readonly level: number;
  readonly intervals: IntervalService[];
}

/**
 * The service level that the people `working` in each slot give, where the problem knows its calls.
 * Each slot is a queue of its own, so a dip during breaks is not averaged away.
 */
export function predictedService(problem: Problem, working: readonly number[]): PredictedService | undefined {
  const { calls } = problem.demands;
  if (!calls) return undefined;
  const { origin, slotLength, slots, cyclic } = timelineOf(problem.general);
  const intervals = calls.intervals.map((interval): IntervalService => {
    const traffic = trafficOf(calls, interval);
    const from = interval.day * DAY + interval.start - origin;
    const to = from + calls.intervalLength;
    let agents = 0;
    let level = 0;
    for (let slot = Math.floor(from / slotLength); slot * slotLength < to; slot++) {
      const minutes = Math.min(to, (slot + 1) * slotLength) - Math.max(from, slot * slotLength);
      const available = (working[cyclic ? modulo(slot, slots) : slot] ?? 0) * (1 - calls.goal.shrinkage);
      agents += available * minutes;
      level += levelWith(traffic, available) * minutes;
    }
    const { day, start } = interval;
    return { day, start, calls: interval.calls, agents: agents / (to - from), level: level / (to - from) };
  });
  const offered = intervals.reduce((sum, interval) => sum + interval.calls, 0);
  const answered = intervals.reduce((sum, interval) => sum + interval.calls * interval.level, 0);
  return { level: offered > 0 ? answered / offered : 1, intervals };
}

/** Shrinkage leaves parts of people: 13.3 agents are 14 for 30 % of the time and 13 for the rest. */
function levelWith(traffic: Traffic, agents: number): number {
  const whole = Math.floor(agents);
  const { level } = performance(traffic, whole);
  return agents === whole ? level : level + (agents - whole) * (performance(traffic, whole + 1).level - level);
}
