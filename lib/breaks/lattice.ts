import { hardRange, penalty, scaled, type Limits } from '../../models/limit.js';
import { countStates } from './count-states.js';
import type { BreakRules } from './rules.js';

/** A cost for each number of steps, infinite where a hard limit bars it, and the range that is not barred. */
export interface Window {
  readonly cost: Float64Array;
  readonly min: number;
  readonly max: number;
}

/** One entry of a configuration. */
export interface BreakEntry {
  /** Index of its break type. */
  readonly type: number;
  readonly length: Window;
  readonly workBefore: Window;
  /** By the position of the break's start, and of its end. */
  readonly startAt: Window;
  readonly endAt: Window;
  /** The aftermaths that may follow it. */
  readonly aftermaths: readonly number[];
}

/** What follows a break. Types that agree on it share their nodes. */
export interface Aftermath {
  /** Slots that give no cover. */
  readonly away: number;
  readonly work: Window;
}

/** A way to reach a state: by a break of this entry and length, from that state. */
export interface Arrival {
  readonly entry: number;
  readonly length: number;
  readonly from: number;
}

/** Break rules restated in steps. A state is the break counts and the break time so far; state 0 is the start. */
export interface Lattice {
  readonly steps: number;
  readonly slotsPerStep: number;
  readonly entries: readonly BreakEntry[];
  readonly aftermaths: readonly Aftermath[];
  readonly arrivals: readonly (readonly Arrival[])[];
  /** The cost of ending the shift in each state. */
  readonly finalCost: Float64Array;
  /** Whatever the prices, a best pattern is among those represented. */
  readonly complete: boolean;
}

/** Whether swapping a break of entry `a` for one of entry `b` in the same place never costs more, length aside. */
function replaceable(a: BreakEntry, b: BreakEntry): boolean {
  const noDearer = (key: 'workBefore' | 'startAt' | 'endAt'): boolean =>
    b[key].cost.every((cost, step) => cost <= a[key].cost[step]);
  return (
    a.aftermaths.join() === b.aftermaths.join() && noDearer('workBefore') && noDearer('startAt') && noDearer('endAt')
  );
}

function windowOf(steps: number, costAt: (step: number) => number, dearest = Infinity): Window {
  const all = Float64Array.from({ length: steps + 1 }, (_, step) => costAt(step));
  const cheapest = Math.min(...all);
  const cost = all.map((value) => (value > cheapest + dearest ? Infinity : value));
  const min = cost.findIndex(Number.isFinite);
  return { cost, min: Math.max(0, min), max: cost.findLastIndex(Number.isFinite) };
}

/**
 * Two things make a smaller lattice of only some legal patterns: more than one slot per step (it must divide the
 * shift's slots), and leaving out lengths and work periods whose soft limits charge more than `dearest`.
 */
export function latticeOf(rules: BreakRules, slotsPerStep = 1, dearest = Infinity): Lattice {
  const { configuration, slotLength } = rules;
  const stepMinutes = slotLength * slotsPerStep;
  const steps = rules.length / stepMinutes;
  let complete = slotsPerStep === 1;
  function limited(limits: Limits, allowed: (step: number) => boolean = () => true): Window {
    const costAt = (step: number): number => (allowed(step) ? penalty(limits, step * stepMinutes) : Infinity);
    const window = windowOf(steps, costAt, dearest);
    complete &&= costAt(window.max + 1) === Infinity || window.max >= steps || window.max < 0;
    complete &&= costAt(window.min - 1) === Infinity || window.min === 0;
    return window;
  }

  const aftermaths: Aftermath[] = [];
  const aftermathIds = new Map<string, number>();
  function aftermathsOf(workAfter: Limits, awaySlots: number): number[] {
    // Re-acquaintance is cut short by the next break or the shift's end, so each shorter work period is a case of its own.
    const full = Math.ceil(awaySlots / slotsPerStep);
    const cases = Array.from({ length: Math.min(full, steps + 1) + 1 }, (_, work) => ({
      away: Math.min(awaySlots, work * slotsPerStep),
      work: limited(workAfter, (step) => (work < full ? step === work : step >= full)),
    }));
    return cases
      .filter(({ work }) => work.max >= 0)
      .map((aftermath) => {
        const key = `${aftermath.away}/${aftermath.work.cost.join()}`;
        if (!aftermathIds.has(key)) aftermathIds.set(key, aftermaths.push(aftermath) - 1);
        return aftermathIds.get(key)!;
      });
  }

  const entries = configuration.breaks.map(({ type: id }): BreakEntry => {
    const index = rules.types.findIndex((type) => type.id === id);
    const type = rules.types[index];
    return {
      type: index,
      length: limited(type.length, (step) => step > 0),
      workBefore: limited(type.workBefore),
      startAt: windowOf(steps, (step) => penalty(type.startShift, step * stepMinutes)),
      endAt: windowOf(steps, (step) => penalty(type.endShift, (steps - step) * stepMinutes)),
      aftermaths: aftermathsOf(type.workAfter, Math.ceil(type.reacquaintance / slotLength)),
    };
  });

  // A path ends re-acquaintance at the next break. Should it outlast that break and its own, the path's cover is too high.
  const awayOf = ({ type }: BreakEntry): number => Math.ceil(rules.types[type].reacquaintance / slotLength);
  const outlasts = (first: BreakEntry, next: BreakEntry): boolean =>
    awayOf(first) > Math.max(1, next.workBefore.min) + next.length.min + awayOf(next);
  complete &&= !entries.some((first) => entries.some((next) => outlasts(first, next)));

  const totalLimits = [...configuration.totalTime, ...scaled(configuration.totalFraction, rules.length)];
  // With no maximum, all totals from the highest minimum on are alike.
  const saturates = totalLimits.every((limit) => limit.side === 'min');
  const highest = saturates
    ? Math.ceil(Math.max(0, ...totalLimits.map((limit) => limit.value)) / stepMinutes)
    : Math.floor(hardRange(totalLimits).max / stepMinutes + 1e-9);
  const topTotal = Math.min(steps, highest);
  const room = entries.map(({ length, workBefore }) =>
    Math.floor((steps + 1) / (Math.max(1, length.min) + Math.max(1, workBefore.min))),
  );
  const counts = countStates(configuration, room);

  // Where counts do not tell two entries apart, a break that is dearer as the one than as the other is never needed.
  const rivals = entries.map((own, entry) =>
    entries.filter(
      (other, index) => counts.next.every((next) => next[entry] === next[index]) && replaceable(own, other),
    ),
  );

  const states = [{ count: 0, total: 0 }];
  const stateIds = new Map([[0, 0]]);
  const arrivals: Arrival[][] = [[]];
  for (let from = 0; from < states.length; from++) {
    entries.forEach(({ length: lengths }, entry) => {
      const count = counts.next[states[from].count][entry];
      for (let length = lengths.min; count >= 0 && length <= lengths.max; length++) {
        const sum = states[from].total + length;
        if (sum > topTotal && !saturates) break;
        if (rivals[entry].some((rival) => rival.length.cost[length] < lengths.cost[length])) continue;
        const total = Math.min(sum, topTotal);
        const key = count * (steps + 1) + total;
        if (!stateIds.has(key)) stateIds.set(key, states.push({ count, total }) - 1);
        (arrivals[stateIds.get(key)!] ??= []).push({ entry, length, from });
      }
    });
  }
  for (const list of arrivals) list.sort((a, b) => a.entry - b.entry || b.length - a.length);
  const finalCost = Float64Array.from(states, ({ count, total }) =>
    counts.accepting[count] ? penalty(totalLimits, total * stepMinutes) : Infinity,
  );
  return { steps, slotsPerStep, entries, aftermaths, arrivals, finalCost, complete };
}

/** About how many arcs compiling the lattice looks at. */
export function latticeSize({ steps, entries, aftermaths, arrivals }: Lattice): number {
  const workArcs = entries.reduce((sum, { workBefore }) => sum + Math.max(0, workBefore.max - workBefore.min + 1), 0);
  const arcs = arrivals.reduce((sum, list) => sum + list.length + workArcs + entries.length + aftermaths.length, 0);
  return steps * arcs;
}
