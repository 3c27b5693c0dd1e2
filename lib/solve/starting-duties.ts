import type { Duty } from '../../models/schedule.js';
import type { SolveOptions } from './options.js';

/** The duties to start from. Absences belong to a day that is being worked, not to a new plan; so do pins, unless kept. */
export function startingDuties({ from, keepPinned }: SolveOptions): Duty[] | undefined {
  const pin = (pinned?: boolean): { pinned?: true } => (keepPinned && pinned ? { pinned } : {});
  return from?.duties.map(({ day, type, start, length, pool, employee, breaks, activities, pinned }) => ({
    day,
    type,
    start,
    length,
    ...(pool !== undefined && { pool }),
    ...(employee !== undefined && { employee }),
    breaks: breaks.map((pause) => ({
      type: pause.type,
      start: pause.start,
      length: pause.length,
      ...pin(pause.pinned),
    })),
    ...(activities && { activities }),
    ...pin(pinned),
  }));
}
