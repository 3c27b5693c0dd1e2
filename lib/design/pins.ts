import { between, type Limits } from '../../models/limit.js';
import type { Problem } from '../../models/problem.js';
import type { Duty } from '../../models/schedule.js';
import { anchored } from '../breaks/anchors.js';
import type { BreakGraph } from '../breaks/graph.js';

/** A pinned duty gets a shift of its own, which exactly one person must work. */
export const ONE_PERSON: Limits = between(1, 1);

export function isPinned(duty: Duty): boolean {
  return duty.pinned === true || duty.breaks.some(({ pinned }) => pinned);
}

/** The breaks that a pinned duty may take; undefined when it does not fit the problem's days, types or slots. */
export function pinnedGraph(
  problem: Problem,
  duty: Duty,
  hourlyCost: number,
  hardWeight: number,
): BreakGraph | undefined {
  if (duty.day < 0 || duty.day >= problem.general.days || !problem.shifts.types.some(({ id }) => id === duty.type))
    return undefined;
  return anchored(problem, duty, { earliest: -Infinity, moveCost: 0, hourlyCost }, hardWeight)?.graph;
}
