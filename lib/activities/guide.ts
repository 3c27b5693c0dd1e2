import type { TimeCover } from '../../models/demands.js';
import { hardRange, type Limit, type Limits } from '../../models/limit.js';
import type { Problem } from '../../models/problem.js';
import { DAY } from '../../models/time.js';
import type { Roster } from '../roster/roster.js';
import { isLinear } from '../slots/penalties.js';
import { hasTasks } from './bounds.js';
import type { Filler } from './filler.js';
import type { Needs } from './needs.js';

/** The problem as if everyone had every skill: in each slot, the skills' demands add up at the lightest weight. */
export function pooledProblem(problem: Problem, needs: Needs, slots: number): Problem {
  const { slotLength } = problem.general;
  const skilled = [...needs.lanes].flatMap(([skill, lane]) => (skill === undefined ? [] : [lane]));
  const timeCover = problem.demands.timeCover.filter(({ skill }) => skill === undefined);
  for (let slot = 0; slot < slots && skilled.length > 0; slot++) {
    const limits = summed(skilled.map((lane) => needs.limits[lane + slot]));
    const day = Math.floor((slot * slotLength) / DAY);
    const start = slot * slotLength - day * DAY;
    if (limits.length > 0) timeCover.push({ days: [day], start, end: start + slotLength, limits } satisfies TimeCover);
  }
  const { pools, named = [] } = problem.employees;
  const hourlyCost = named.length > 0 ? 0 : Math.min(...pools.map((pool) => pool.hourlyCost));
  const everyone = { id: 'Staff', contracts: [], cost: 0, hourlyCost, size: [], fraction: [] };
  return {
    ...problem,
    shifts: { ...problem.shifts, types: problem.shifts.types.map((type) => ({ ...type, fixedTasks: undefined })) },
    employees: { contracts: [], pools: pools.length > 0 ? [everyone] : [] },
    demands: { timeCover, shiftCover: problem.demands.shiftCover.filter(({ skill }) => skill === undefined) },
  };
}

/** Whether no schedule costs less than its like does in the pooled problem. */
export function poolingRelaxes(roster: Roster, filler: Filler): boolean {
  const { needs } = filler;
  return (
    !hasTasks(roster.staff.problem) &&
    roster.model.candidates.every(({ pin }) => !pin) &&
    needs.limits.every((limits) => limits.every(isLinear)) &&
    roster.active().every((person) => filler.repertoireOf(person).labels.every(({ lane }) => lane >= 0))
  );
}

function summed(lanes: readonly Limits[]): Limit[] {
  return (['min', 'max'] as const).flatMap((side) => {
    const own = lanes.map((limits) => limits.filter((limit) => limit.side === side && limit.weight !== 0));
    if (side === 'max' ? own.some(({ length }) => length === 0) : own.every(({ length }) => length === 0)) return [];
    const tightest = own.map((limits) => hardRange(limits.map(({ value }) => ({ side, value })))[side]);
    const value = tightest.filter(Number.isFinite).reduce((sum, heads) => sum + heads, 0);
    const lightest = own.flat().reduce((a, b) => ((b.weight ?? Infinity) < (a.weight ?? Infinity) ? b : a));
    return [{ ...lightest, value }];
  });
}
