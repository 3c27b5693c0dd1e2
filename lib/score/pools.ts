import type { Pool } from '../../models/employees.js';
import type { General } from '../../models/general.js';
import { scaled } from '../../models/limit.js';
import type { Problem } from '../../models/problem.js';
import type { Duty } from '../../models/schedule.js';
import { selectedTypes } from '../../models/shifts.js';
import { DAY, modulo } from '../../models/time.js';
import { groupBy, placeOf } from './duties.js';
import { asCount, type Ledger, type Quantity } from './ledger.js';
import type { Place, Score } from './score.js';
import { paidMinutes } from './work-time.js';

const SIZE: Quantity = { rule: 'pool-size', subject: 'the number of hires', format: asCount };
const SHARE: Quantity = {
  rule: 'pool-fraction',
  subject: "the pool's share of all hires, in people,",
  format: asCount,
};

interface Assignment {
  readonly duty: Duty;
  readonly index: number;
}

/** Scores contracts, rosters, hires and pay, and returns the hires of each pool. */
export function scorePools(problem: Problem, duties: readonly Duty[], ledger: Ledger): Score['hires'] {
  const { pools } = problem.employees;
  const onlyPool = pools.length === 1 ? pools[0].id : undefined;
  const assignments = duties.map((duty, index) => ({ duty, index }));
  const byPool = groupBy(assignments, ({ duty }) => duty.pool ?? onlyPool);

  for (const [id, members] of byPool) {
    const pool = pools.find((candidate) => candidate.id === id);
    if (pool) checkContracts(problem, pool, members, ledger);
    else if (id !== undefined || pools.length > 0) {
      const message = id === undefined ? 'the duty must name its pool' : `the problem has no pool "${id}"`;
      for (const member of members) ledger.broken('pool', message, placeOfMember(member));
    }
    if (!problem.general.ignoreIndividualRosters) {
      for (const [employee, roster] of groupBy(members, ({ duty }) => duty.employee)) {
        if (employee !== undefined) checkRoster(problem.general, roster, ledger);
      }
    }
  }

  const hires = pools.map(({ id }) => ({ pool: id, count: countHires(problem.general, byPool.get(id) ?? []) }));
  const allHires = hires.reduce((sum, { count }) => sum + count, 0);
  pools.forEach((pool, index) => {
    const { count } = hires[index];
    ledger.pay('hire-cost', pool.cost * count);
    if (pool.hourlyCost > 0) {
      const worked = (byPool.get(pool.id) ?? []).map(({ duty }) => duty);
      ledger.pay('paid-hours', (pool.hourlyCost * paidMinutes(problem, worked)) / 60);
    }
    ledger.check(SIZE, pool.size, count, { pool: pool.id });
    ledger.check(SHARE, scaled(pool.fraction, allHires), count, { pool: pool.id });
  });
  return hires;
}

function countHires(general: General, members: readonly Assignment[]): number {
  const named = members.filter(({ duty }) => duty.employee !== undefined);
  if (general.ignoreIndividualRosters || named.length === 0) {
    const days = [...groupBy(members, ({ duty }) => duty.day).values()];
    return days.reduce((most, day) => Math.max(most, day.length), 0);
  }
  return new Set(named.map(({ duty }) => duty.employee)).size + members.length - named.length;
}

function checkContracts(problem: Problem, pool: Pool, members: readonly Assignment[], ledger: Ledger): void {
  const contracts = problem.employees.contracts.flatMap(({ id, validShiftTypes }) =>
    pool.contracts.includes(id) && validShiftTypes
      ? [{ id, types: new Set(validShiftTypes.flatMap((selector) => selectedTypes(problem.shifts, selector))) }]
      : [],
  );
  for (const member of members) {
    const barring = contracts.find(({ types }) => !types.has(member.duty.type));
    if (!barring) continue;
    const place = { ...placeOfMember(member), pool: pool.id };
    ledger.broken('valid-shift-types', `contract "${barring.id}" does not allow this shift type`, place);
  }
}

/** One person's duties: at most one a day, and never two at once. */
function checkRoster(general: General, roster: readonly Assignment[], ledger: Ledger): void {
  const days = new Set<number>();
  for (const member of roster) {
    if (days.has(member.duty.day)) {
      ledger.broken('one-shift-a-day', 'this person has another shift on this day', placeOfMember(member));
    }
    days.add(member.duty.day);
  }

  const period = general.days * DAY;
  const startOf = ({ duty }: Assignment): number =>
    general.cyclic ? modulo(duty.day * DAY + duty.start, period) : duty.day * DAY + duty.start;
  const endOf = (member: Assignment): number => startOf(member) + member.duty.length;
  // In a cycle, the person begins by finishing the latest shift of the round before.
  let busyUntil = general.cyclic ? roster.reduce((end, member) => Math.max(end, endOf(member)), 0) - period : -Infinity;
  for (const member of [...roster].sort((a, b) => startOf(a) - startOf(b))) {
    const overlap = Math.min(busyUntil, endOf(member)) - startOf(member);
    if (overlap > 0) {
      const message = `the shift overlaps this person's previous one by ${overlap} min`;
      ledger.broken('shift-overlap', message, placeOfMember(member), overlap);
    }
    busyUntil = Math.max(busyUntil, endOf(member));
  }
}

function placeOfMember({ duty, index }: Assignment): Place {
  const { pool, employee } = duty;
  return { ...placeOf(duty, index), ...(pool !== undefined && { pool }), ...(employee !== undefined && { employee }) };
}
