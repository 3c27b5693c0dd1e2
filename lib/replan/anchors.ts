import type { BreakType } from '../../models/breaks.js';
import type { Limits } from '../../models/limit.js';
import type { Problem } from '../../models/problem.js';
import type { Break, Duty } from '../../models/schedule.js';
import { DAY } from '../../models/time.js';
import { compileGraph } from '../breaks/compile.js';
import type { BreakGraph } from '../breaks/graph.js';
import { latticeOf } from '../breaks/lattice.js';
import type { Pattern } from '../breaks/pattern.js';
import { breakRulesFor, NO_BREAKS, type Anchor } from '../breaks/rules.js';
import type { ReplanOptions } from './options.js';

export interface AnchoredDuty {
  /** The ways to move the duty's breaks, with the moves' cost. */
  readonly graph: BreakGraph;
  readonly breaks: readonly Break[];
  readonly pattern: Pattern;
}

/** Undefined when none of the duty's breaks can move. */
export function anchored(
  problem: Problem,
  duty: Duty,
  { now, moveCost, notice = 0, largestMove = Infinity }: ReplanOptions & { moveCost: number },
  hardWeight: number,
): AnchoredDuty | undefined {
  const { slotLength } = problem.general;
  const { types } = problem.breaks;
  const breaks = duty.breaks.toSorted((a, b) => a.start - b.start);
  const typeOf = breaks.map((pause) => types.findIndex(({ id }) => id === pause.type));
  const onGrid = [duty, ...breaks].every(
    ({ start, length }) => start % slotLength === 0 && length % slotLength === 0 && length > 0,
  );
  const inPlace = breaks.every(
    ({ start, length }, i) =>
      start >= duty.start && start + length <= (breaks[i + 1]?.start ?? duty.start + duty.length),
  );
  if (duty.pinned || !onGrid || !inPlace || typeOf.includes(-1) || duty.length > 2 * DAY) return undefined;

  const earliest = (now.day - duty.day) * DAY + now.minute + notice;
  const isOpen = (start: number, i: number): boolean => {
    const back = start + breaks[i].length + types[typeOf[i]].reacquaintance;
    return (
      start >= earliest &&
      !duty.absences?.some((absence) => absence.start < back && start < absence.start + absence.length)
    );
  };
  const isFree = breaks.map((pause, i) => !pause.pinned && isOpen(pause.start, i));
  if (!isFree.includes(true)) return undefined;

  const graphWith = (free: readonly boolean[], rules: readonly BreakType[]): BreakGraph | undefined => {
    const anchors = breaks.map(({ start: old, length }, i): Anchor => ({
      length,
      startCost: (minute) => {
        const distance = Math.abs(duty.start + minute - old);
        if (distance === 0) return 0;
        // Of two moves that gain the same, the shorter is kinder.
        return free[i] && distance <= largestMove && isOpen(duty.start + minute, i)
          ? moveCost * (1 + distance * 1e-4) + 1e-5
          : Infinity;
      },
    }));
    const sequence = { ...NO_BREAKS, ordered: true, breaks: breaks.map(({ type }) => ({ type, min: 1, max: 1 })) };
    return compileGraph(
      latticeOf({ ...breakRulesFor(problem, duty), types: rules, configurations: [sequence], anchors }),
    );
  };
  // Breaks that already miss a hard limit may have to stay, so for their duty the limits are only very dear.
  for (const rules of [types, types.map((type) => softened(type, hardWeight))]) {
    const present = graphWith(
      isFree.map(() => false),
      rules,
    );
    if (!present) continue;
    present.solve(new Float64Array(present.slots + 1));
    const pattern = present.trace();
    return { graph: graphWith(isFree, rules)!, breaks, pattern };
  }
  return undefined;
}

function softened(type: BreakType, hardWeight: number): BreakType {
  const soften = (limits: Limits): Limits => limits.map((limit) => ({ ...limit, weight: limit.weight ?? hardWeight }));
  return {
    ...type,
    ...Object.fromEntries(
      Object.entries(type).flatMap(([key, value]) => (Array.isArray(value) ? [[key, soften(value)]] : [])),
    ),
  };
}
