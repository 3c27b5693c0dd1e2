import type { Duty } from '../../models/schedule.js';
import { placeOf } from './duties.js';
import type { Ledger } from './ledger.js';

export function scoreAbsences(duties: readonly Duty[], ledger: Ledger): void {
  duties.forEach((duty, index) => {
    for (const { start, length } of duty.absences ?? []) {
      const end = start + length;
      if (length > 0 && start >= duty.start && end <= duty.start + duty.length) continue;
      ledger.broken('absence', 'the absence must be a part of the shift', { ...placeOf(duty, index), start, end });
    }
  });
}
