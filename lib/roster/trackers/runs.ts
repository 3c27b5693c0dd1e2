import type { DayRange, IdenticalRule, SequenceRule, WeekendRule } from '../../../models/contracts.js';
import type { General } from '../../../models/general.js';
import type { Limits } from '../../../models/limit.js';
import type { Problem } from '../../../models/problem.js';
import { modulo } from '../../../models/time.js';
import { dayTest, type Effect, type State, type Tracker } from './tracker.js';

/** The length of a run so far, and whether its minima are settled. */
class Run {
  readonly start: State;
  private readonly minima: Limits;
  private readonly maxima: Limits;
  private readonly longest: number;

  constructor(
    limits: Limits,
    private readonly cutoff: boolean,
  ) {
    this.minima = limits.filter(({ side }) => side === 'min');
    this.maxima = limits.filter(({ side }) => side === 'max');
    this.longest = Math.max(1, ...limits.map(({ value }) => value));
    this.start = [0, Number(cutoff)];
  }

  step([length, settled]: State, goesOn: boolean, effect: Effect): State {
    if (!goesOn) {
      if (length > 0 && !settled) effect.check(this.minima, length);
      return [0, 0];
    }
    for (const { value, weight } of this.maxima) if (length >= value) effect.pay(weight);
    const met = settled || this.minima.every(({ value }) => length + 1 >= value);
    return [met && this.maxima.length === 0 ? 1 : Math.min(length + 1, this.longest), Number(met)];
  }

  atEdge(state: State, effect: Effect): State {
    if (!this.cutoff) this.step(state, false, effect);
    return this.start;
  }
}

/** 0 outside the rule's days, 2 on the last day before an edge, and otherwise 1. */
export function placeIn({ days, cyclic }: General, range: DayRange | undefined, day: number): number {
  if (range && (day < range.first || day > range.last)) return 0;
  return day === range?.last || (day === days - 1 && (range !== undefined || !cyclic)) ? 2 : 1;
}

export function sequenceTracker({ general, shifts }: Problem, { of, limits, range }: SequenceRule): Tracker {
  const run = new Run(limits, general.allowSequenceCutoff ?? true);
  const test = dayTest(shifts, of);
  const phase = (day: number): number => placeIn(general, range, day);
  return {
    start: run.start,
    phase,
    step(state, day, shift, effect) {
      if (phase(day) === 0) return state;
      const next = run.step(state, test(shift), effect);
      return phase(day) === 2 ? run.atEdge(next, effect) : next;
    },
  };
}

/** Counts worked weekends into `counter`, or with none follows their runs. */
export function weekendTracker({ general }: Problem, { limits, range }: WeekendRule, counter?: number): Tracker {
  const { weekend = [5, 6], firstWeekDay, days } = general;
  const run = new Run(counter === undefined ? limits : [], general.allowSequenceCutoff ?? true);
  const isWeekend = (day: number): boolean => weekend.includes((firstWeekDay + (day % days)) % 7);
  const role = (day: number): { place: number; inside: boolean; closes: boolean } => {
    const place = day < 0 ? 0 : placeIn(general, range, day);
    const inside = place > 0 && isWeekend(day);
    return { place, inside, closes: inside && (place === 2 || !isWeekend(day + 1)) };
  };
  return {
    start: [0, ...run.start],
    phase(day) {
      const { place, inside, closes } = role(day);
      return 4 * place + 2 * Number(inside) + Number(closes);
    },
    step([before, ...soFar], day, shift, effect) {
      const { place, inside, closes } = role(day);
      const worked = inside && (before === 1 || shift !== undefined);
      let runState: State = soFar;
      if (counter !== undefined && worked && before === 0) effect.counted.push(counter);
      if (counter === undefined && closes) runState = run.step(runState, worked, effect);
      if (counter === undefined && place === 2) runState = run.atEdge(runState, effect);
      return [Number(worked && !closes), ...runState];
    },
  };
}

/** The state holds, for each stretch under way that is still uniform, its days left and its kind of day. */
export function identicalTracker({ general, shifts }: Problem, { days, length, weight }: IdenticalRule): Tracker {
  const starts = new Set(days);
  const kinds = new Map(shifts.types.map(({ id }, index) => [id, index]));
  return {
    start: [],
    phase: (day) => Number(day >= 0 && starts.has(modulo(day, general.days))),
    step(state, day, shift, effect) {
      const kind = shift ? kinds.get(shift.type)! : -1;
      const next: number[] = [];
      for (let i = 0; i < state.length; i += 2) {
        if (state[i + 1] !== kind) effect.pay(weight);
        else if (state[i] > 1) next.push(state[i] - 1, kind);
      }
      if (this.phase(day) && length > 1) next.push(length - 1, kind);
      return next;
    },
  };
}
