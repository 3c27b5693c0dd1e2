import type { Break, Duty, Schedule } from '../../../models/schedule.js';
import { DAY } from '../../../models/time.js';
import type { Score } from '../../score/score.js';

/** A whole shift, or one of its breaks; both are indices. */
export interface Target {
  readonly duty: number;
  readonly pause?: number;
}

/** An edit that changes nothing returns the list that it was given. */
export type Duties = readonly Duty[];

/** Moves and pins. A break stays inside its shift; a shift keeps its day and takes its breaks along. */
export function moved(duties: Duties, target: Target, minutes: number, slotLength: number): Duties {
  const duty = duties[target.duty];
  if (target.pause === undefined) {
    const by = limited(minutes, -duty.start, DAY - slotLength - duty.start);
    if (by === 0) return duties;
    const breaks = duty.breaks.map((pause) => ({ ...pause, start: pause.start + by }));
    return duties.with(target.duty, { ...duty, start: duty.start + by, breaks, pinned: true });
  }
  const pause = duty.breaks[target.pause];
  const by = limited(minutes, duty.start - pause.start, endOf(duty) - endOf(pause));
  if (by === 0) return duties;
  const breaks = duty.breaks.with(target.pause, { ...pause, start: pause.start + by, pinned: true });
  return duties.with(target.duty, { ...duty, breaks });
}

/** Moves a shift's end, though not into its last break, and pins it. */
export function resized(duties: Duties, index: number, minutes: number, slotLength: number): Duties {
  const duty = duties[index];
  const earliestEnd = Math.max(duty.start + slotLength, ...duty.breaks.map(endOf));
  const by = limited(minutes, earliestEnd - endOf(duty), DAY - duty.length);
  return by === 0 ? duties : duties.with(index, { ...duty, length: duty.length + by, pinned: true });
}

/** Adds one more person on the same shift, as the last duty. */
export function copied(duties: Duties, index: number): Duties {
  const { day, type, start, length, pool, breaks } = duties[index];
  return [...duties, { day, type, start, length, ...(pool !== undefined && { pool }), breaks, pinned: true }];
}

export function isPinned(duties: Duties, { duty, pause }: Target): boolean {
  return Boolean(duties[duty].pinned || (pause !== undefined && duties[duty].breaks[pause].pinned));
}

/** Freeing one break of a pinned shift leaves its other breaks pinned. */
export function pinToggled(duties: Duties, target: Target): Duties {
  const duty = duties[target.duty];
  const pin = !isPinned(duties, target);
  if (target.pause === undefined) return duties.with(target.duty, pin ? withPin(duty, true) : freed(duty));
  const breaks = duty.breaks.map((pause, place) =>
    withPin(pause, place === target.pause ? pin : Boolean(duty.pinned || pause.pinned)),
  );
  return duties.with(target.duty, { ...withPin(duty, false), breaks });
}

export function unpinned(duties: Duties): Duties {
  return pinCount(duties) === 0 ? duties : duties.map(freed);
}

export function pinCount(duties: Duties): number {
  return duties.reduce((sum, { pinned, breaks }) => sum + (pinned ? 1 : breaks.filter((b) => b.pinned).length), 0);
}

/** An edited plan is not proven best, and a bound says nothing about one that breaks hard rules. */
export function editedSchedule(duties: Duties, { cost, legal }: Score, bound: number | null): Schedule {
  return { status: legal ? 'feasible' : 'violated', cost, bound: legal ? bound : null, duties };
}

function freed(duty: Duty): Duty {
  return { ...withPin(duty, false), breaks: duty.breaks.map((pause) => withPin(pause, false)) };
}

function withPin<Part extends Duty | Break>(part: Part, pinned: boolean): Part {
  const copy: Part & { pinned?: boolean } = { ...part, pinned };
  if (!pinned) delete (copy as { pinned?: boolean }).pinned;
  return copy;
}

/** Standing still is always allowed, so what is already out of range never jumps. */
function limited(minutes: number, least: number, most: number): number {
  return Math.min(Math.max(minutes, Math.min(least, 0)), Math.max(most, 0));
}

function endOf({ start, length }: Duty | Break): number {
  return start + length;
}
