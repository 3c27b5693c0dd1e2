import { InputError } from '../../models/input-error.js';
import type { Problem } from '../../models/problem.js';
import type { Duty } from '../../models/schedule.js';
import { DAY } from '../../models/time.js';
import { anchored } from '../breaks/anchors.js';
import { Cover, type Berth } from '../breaks/cover.js';
import { landscapeOf } from '../breaks/landscape.js';
import { breaksOf, type Pattern } from '../breaks/pattern.js';
import { BreakSearch } from '../breaks/search.js';
import { Windows } from '../breaks/windows.js';
import { hardWeightOf } from '../design/hard-weight.js';
import { evaluate } from '../score/evaluate.js';
import { Random } from '../slots/random.js';
import { discretise, slotAt } from '../slots/slots.js';
import type { BreakMove, ReplanOptions, ReplanResult } from './options.js';

/** A move must gain about as much as turning one short slot and one surplus slot into two exact ones. */
const DEFAULT_MOVE_SCALE = 2.5;
const ROUNDS = 5;
const SWEEPS_PER_ROUND = 150;
const MOST_WORK_PER_ROUND = 1e8;

function checkOptions(problem: Problem, { now, moveCost, notice, largestMove }: ReplanOptions): void {
  if (!Number.isInteger(now.day) || now.day < 0 || now.day >= problem.general.days || !Number.isFinite(now.minute)) {
    throw new InputError(
      `Day ${now.day}, minute ${now.minute} is outside the horizon`,
      `Give a day from 0 to ${problem.general.days - 1}`,
    );
  }
  for (const [name, value] of Object.entries({ moveCost, notice, largestMove })) {
    if (value !== undefined && !(value >= 0)) throw new InputError(`${name} is ${value}`, 'Give a number from 0 up');
  }
}

/**
 * Moves the breaks that still lie ahead, where that gains more than the moves cost. Shifts, and each break's type,
 * length and place in the order, stay. Absences and pins are read from the duties.
 */
export async function replan(
  problem: Problem,
  schedule: { readonly duties: readonly Duty[] },
  options: ReplanOptions,
): Promise<ReplanResult> {
  checkOptions(problem, options);
  const { duties } = schedule;
  const longest = duties.reduce((most, { length }) => Math.max(most, Math.min(length, 2 * DAY)), 0);
  const slots = discretise(problem, longest);
  const hardWeight = hardWeightOf(problem, slots, [{ length: longest, cost: options.moveCost ?? 0 }]);
  const landscape = landscapeOf(slots, hardWeight, Math.ceil(longest / slots.minutes));
  const typical = landscape.scales.toSorted()[slots.count >> 1];
  const moveCost = options.moveCost ?? Number((DEFAULT_MOVE_SCALE * typical).toPrecision(2));

  const movable = duties.flatMap((duty, index) => {
    const earliest = (options.now.day - duty.day) * DAY + options.now.minute + (options.notice ?? 0);
    const ahead = duty.breaks.some(({ start }) => start >= earliest);
    const found =
      ahead && !hasGivenBreaks(problem, duty)
        ? anchored(problem, duty, { earliest, moveCost, largestMove: options.largestMove }, hardWeight)
        : undefined;
    return found?.movable ? [{ ...found, index, slot: slotAt(slots, duty.day, duty.start) }] : [];
  });
  const random = new Random(options.seed ?? 1);
  const cover = new Cover(landscape, random);
  countAll(problem, duties, cover, (day, minute) => slotAt(slots, day, minute));
  const berths: Berth[] = movable;
  const patterns: Pattern[] = movable.map(({ pattern }) => pattern);
  const search = new BreakSearch(cover, berths, patterns, random);
  const windows = new Windows(berths, slots);
  const work = Math.min(
    MOST_WORK_PER_ROUND,
    SWEEPS_PER_ROUND * berths.reduce((sum, { graph }) => sum + 2000 + graph.size, 0),
  );
  for (let round = 0; round < ROUNDS; round++) {
    for (const { members, span } of windows.within(windows.share(round, 0, 1), random)) {
      Array.from(search.anneal(members, span, (work * members.length) / berths.length));
    }
    // Lets timers and messages through.
    await new Promise((resolve) => setTimeout(resolve));
  }

  const moves: BreakMove[] = [];
  const planned = [...duties];
  movable.forEach(({ index, breaks: old }, position) => {
    const duty = duties[index];
    const starts = breaksOf(patterns[position], problem.breaks.types, duty.start, slots.minutes);
    const breaks = old.map((pause, i) => ({ ...pause, start: starts[i].start }));
    breaks.forEach(({ type, start }, i) => {
      if (start !== old[i].start) moves.push({ duty: index, type, from: old[i].start, to: start });
    });
    planned[index] = { ...duty, breaks };
  });
  const { legal, cost } = evaluate(problem, { duties: planned });
  return { schedule: { status: legal ? 'feasible' : 'violated', cost, bound: null, duties: planned }, moves, moveCost };
}

/** Whether a pre-assigned shift lists the duty's breaks. */
function hasGivenBreaks({ employees: { named = [], pools } }: Problem, duty: Duty): boolean {
  const holder =
    duty.pool === undefined
      ? (named.find(({ id }) => id === duty.employee) ?? (named.length === 0 ? pools.at(0) : undefined))
      : pools.find(({ id }) => id === duty.pool);
  return (holder?.shifts ?? []).some(
    ({ day, type, breaks }) => day === duty.day && type === duty.type && breaks.length > 0,
  );
}

/** Counts everyone as the schedule has them. Absences are constant, as no break moves into or out of one. */
function countAll(
  problem: Problem,
  duties: readonly Duty[],
  cover: Cover,
  slotOf: (day: number, minute: number) => number,
): void {
  const { slotLength, startTime } = problem.general;
  evaluate(problem, { duties }).working.forEach(
    (heads, slot) => (cover.heads[slotOf(0, startTime + slot * slotLength)] = heads),
  );
  const { crowding } = cover;
  if (!crowding) return;
  for (const { day, start, length, breaks, absences = [] } of duties) {
    for (let minute = start; minute < start + Math.min(length, 2 * DAY); minute += slotLength) {
      const holds = (span: { start: number; length: number }): boolean =>
        span.start < minute + slotLength && minute < span.start + span.length;
      if (absences.some(holds)) continue;
      crowding.onDuty[slotOf(day, minute)]++;
      if (breaks.some(holds)) crowding.onBreak[slotOf(day, minute)]++;
    }
  }
}
