import type { Problem } from '../../../models/problem.js';
import type { Duty } from '../../../models/schedule.js';
import type { Rule } from '../rules.js';
import type { Staff } from './staff.js';

/** What pre-assignments alone force on the rules over all staff. */
export interface FixedWork {
  /** The pre-assigned duties, cut down to the times that they must cover. */
  readonly duties: readonly Duty[];
  /** Those whose breaks are given too. */
  readonly withBreaks: readonly Duty[];
  /** The hard rules that do not bind each of them, by its index in the schedule. */
  readonly waived: ReadonlyMap<number, ReadonlySet<Rule>>;
  /** Whether nobody is left to choose for on any of the days. */
  readonly settles: (days: readonly number[]) => boolean;
}

export function fixedWorkOf({ employees }: Problem, { people }: Staff): FixedWork {
  const duties: Duty[] = [];
  const withBreaks: Duty[] = [];
  const waived = new Map<number, ReadonlySet<Rule>>();
  for (const { shifts } of people) {
    for (const { duty, index, fixed } of shifts) {
      if (!fixed || index < 0) continue;
      waived.set(index, fixed.waived);
      if (fixed.waived.has('break-placement')) withBreaks.push(duty);
      const length = Math.max(0, duty.length - fixed.startSlack - fixed.endSlack);
      duties.push({ ...duty, start: duty.start + fixed.startSlack, length });
    }
  }
  const closed = employees.pools.length === 0 && (employees.named ?? []).length > 0;
  return { duties, withBreaks, waived, settles: (days) => closed && people.every((person) => person.isFixedOn(days)) };
}
