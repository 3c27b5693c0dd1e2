import type { Problem } from '../../models/problem.js';
import type { Duty } from '../../models/schedule.js';
import { selectedTypes } from '../../models/shifts.js';
import { groupBy } from './duties.js';
import { asCount, asMinutes, type Ledger, type Quantity } from './ledger.js';
import type { Place } from './score.js';
import { paidMinutes } from './work-time.js';

const INSTANCES: Quantity = { rule: 'shift-instances', subject: 'the number of distinct shifts', format: asCount };
const AVERAGE: Quantity = { rule: 'average-shift-length', subject: 'the average shift length', format: asMinutes };
const ASSIGNMENTS: Quantity = { rule: 'employee-limit', subject: 'the number of assignments', format: asCount };
const PAID: Quantity = { rule: 'paid-time', subject: 'the total paid time', format: asMinutes };
const HEADS: Quantity = { rule: 'shift-cover', subject: 'the number of people assigned', format: asCount };

/** The rules over many shifts at once: paid time, instances, average length, employee limits and shift cover. */
export function scoreShiftTotals(problem: Problem, duties: readonly Duty[], ledger: Ledger): void {
  const { shifts, demands } = problem;
  if (shifts.paidTime) ledger.check(PAID, shifts.paidTime, paidMinutes(problem, duties), {});
  const byType = groupBy(duties, (duty) => duty.type);
  const byTypeAndDay = new Map([...byType].map(([type, ofType]) => [type, groupBy(ofType, (duty) => duty.day)]));
  const typesOf = (id: string): string[] => [...new Set(selectedTypes(shifts, id))];
  const select = (id: string | undefined): readonly Duty[] =>
    id === undefined ? duties : typesOf(id).flatMap((type) => byType.get(type) ?? []);
  const heads = (type: string, day: number): number => byTypeAndDay.get(type)?.get(day)?.length ?? 0;
  const placeOfType = (id: string | undefined): Place => (id === undefined ? {} : { shiftType: id });

  for (const { shiftTypes, limits } of shifts.instances) {
    ledger.check(INSTANCES, limits, countInstances(select(shiftTypes)), placeOfType(shiftTypes));
  }
  for (const { shiftTypes, limits } of shifts.averageLengths) {
    const lengths = select(shiftTypes).map((duty) => duty.length);
    if (lengths.length > 0) ledger.check(AVERAGE, limits, sum(lengths) / lengths.length, placeOfType(shiftTypes));
  }
  for (const { id, employeeLimits } of shifts.types) {
    for (const { days, limits } of employeeLimits) {
      const assignments = days ? sum(days.map((day) => heads(id, day))) : (byType.get(id)?.length ?? 0);
      ledger.check(ASSIGNMENTS, limits, assignments, { shiftType: id, ...(days?.length === 1 && { day: days[0] }) });
    }
  }
  for (const { shiftTypes, days, limits } of demands.shiftCover) {
    const types = typesOf(shiftTypes);
    for (const day of days) {
      ledger.check(HEADS, limits, sum(types.map((type) => heads(type, day))), { day, shiftType: shiftTypes });
    }
  }
}

function countInstances(duties: readonly Duty[]): number {
  const byStart = groupBy(duties, (duty) => duty.start);
  return sum([...byStart.values()].map((sameStart) => new Set(sameStart.map((duty) => duty.length)).size));
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
