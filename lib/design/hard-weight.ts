import type { Limits } from '../../models/limit.js';
import type { Problem } from '../../models/problem.js';
import type { Slots } from '../slots/slots.js';
import type { ShiftOption } from './candidates.js';

function softWeight(limits: Limits): number {
  return limits.reduce((sum, limit) => sum + (limit.weight ?? 0), 0);
}

function largest(values: readonly number[]): number {
  return values.reduce((most, value) => Math.max(most, value), 0);
}

/** The searches price a unit of a hard miss well above all that one duty, opened just to mend it, could cost. */
export function hardWeightOf(
  problem: Problem,
  slots: Slots,
  options: readonly Pick<ShiftOption, 'length' | 'cost'>[],
  otherCosts = 0,
): number {
  const { shifts, breaks, employees, demands } = problem;
  const longest = largest(options.map((option) => option.length));
  const perMinute = [
    ...breaks.types.flatMap((type) => [type.length, type.startShift, type.endShift, type.workBefore, type.workAfter]),
    ...breaks.types.flatMap((type) => [type.startTime, type.endTime, type.workSinceStart]),
    ...breaks.simultaneous.flatMap((rule) => [rule.count, rule.fraction]),
    ...breaks.configurations.flatMap((configuration) => [
      configuration.totalTime,
      configuration.totalFraction,
      configuration.workTime,
    ]),
    shifts.paidTime ?? [],
    ...shifts.averageLengths.map((rule) => rule.limits),
  ];
  const perDuty = [
    ...[...shifts.instances, ...shifts.types.flatMap((type) => type.employeeLimits)].map((rule) => rule.limits),
    ...employees.pools.flatMap((pool) => [pool.size, pool.fraction]),
  ];
  const oneDuty =
    otherCosts +
    largest(slots.cover.map(softWeight)) * (longest / slots.minutes) +
    softWeight(perMinute.flat()) * longest +
    softWeight(perDuty.flat()) +
    largest(demands.shiftCover.map((cover) => softWeight(cover.limits))) +
    largest(options.map((option) => option.cost)) +
    largest(employees.pools.map((pool) => pool.cost + (pool.hourlyCost * longest) / 60));
  return 20 * (oneDuty || 1);
}
