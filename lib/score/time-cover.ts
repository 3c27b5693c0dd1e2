import type { TimeCover } from '../../models/demands.js';
import { isHard, type Limit, type Limits } from '../../models/limit.js';
import type { Problem } from '../../models/problem.js';
import { DAY } from '../../models/time.js';
import { asCount, type Ledger, type Quantity } from './ledger.js';
import { daysFrom } from './roster/calendar.js';
import type { FixedWork } from './roster/fixed-work.js';
import { scoreSlots } from './slot-limits.js';
import { timelineOf } from './timeline.js';
import { peopleWorking } from './work-time.js';

const SHORTAGE: Quantity = { rule: 'under-cover', subject: 'the number of people working', format: asCount };
const SURPLUS: Quantity = { ...SHORTAGE, rule: 'over-cover' };

export function scoreTimeCover(problem: Problem, working: readonly number[], fixed: FixedWork, ledger: Ledger): void {
  const { general, demands } = problem;
  const timeline = timelineOf(general);
  const forced = fixed.duties.length > 0 ? peopleWorking(problem, fixed.duties) : undefined;
  // A shift of the day before may reach into a slot too.
  const settled = daysFrom(0, general.days - 1).map((day) =>
    fixed.settles(day > 0 || general.cyclic ? [day - 1, day] : [day]),
  );
  const limitsAt = ({ limits }: TimeCover, slot: number): Limits =>
    settled[Math.floor((timeline.origin + slot * timeline.slotLength) / DAY)]
      ? limits.filter((limit) => limit.side === 'max' || !isHard(limit))
      : limits;
  const quantityOf = ({ side }: Limit): Quantity => (side === 'min' ? SHORTAGE : SURPLUS);
  scoreSlots(timeline, { entries: demands.timeCover, people: working, forced, limitsAt, quantityOf }, ledger);
}
