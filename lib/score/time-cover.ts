import type { Limit } from '../../models/limit.js';
import type { Problem } from '../../models/problem.js';
import { asCount, type Ledger, type Quantity } from './ledger.js';
import { scoreSlots } from './slot-limits.js';
import { timelineOf } from './timeline.js';

const SHORTAGE: Quantity = { rule: 'under-cover', subject: 'the number of people working', format: asCount };
const SURPLUS: Quantity = { ...SHORTAGE, rule: 'over-cover' };

export function scoreTimeCover({ general, demands }: Problem, working: readonly number[], ledger: Ledger): void {
  const quantityOf = ({ side }: Limit): Quantity => (side === 'min' ? SHORTAGE : SURPLUS);
  scoreSlots(
    timelineOf(general),
    { entries: demands.timeCover, people: working, limitsAt: (cover) => cover.limits, quantityOf },
    ledger,
  );
}
