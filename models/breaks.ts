import type { Limits } from './limit.js';
import type { Days } from './time.js';

export interface BreakType {
  readonly id: string;
  readonly name?: string;
  readonly label?: string;
  readonly length: Limits;
  /** From the shift's start to the break's start. */
  readonly startShift: Limits;
  /** From the break's end to the shift's end. */
  readonly endShift: Limits;
  /** Work since the previous break or the shift's start. */
  readonly workBefore: Limits;
  /** Work until the next break or the shift's end. */
  readonly workAfter: Limits;
  /** Minutes after the break that count as work but give no cover; a started slot is lost whole. */
  readonly reacquaintance: number;
  /** A paid break counts as work time, though never as cover. */
  readonly paid: boolean;
}

/** Conditions on a shift, all of which must hold. The limits have no weights. */
export interface ShiftFilter {
  readonly length: Limits;
  readonly start: Limits;
  readonly end: Limits;
  /** A shift type or group ID. */
  readonly shiftTypes?: string;
  readonly days?: Days;
}

/** A break type and how many of it a shift takes; both counts are hard. */
export interface BreakCount {
  readonly type: string;
  readonly min: number;
  /** Unlimited when absent. */
  readonly max?: number;
}

export interface BreakConfiguration {
  readonly filter: ShiftFilter;
  /** The allowed breaks. In a set a type is listed once; in a sequence it may recur. */
  readonly breaks: readonly BreakCount[];
  /** True for a sequence: the shift's breaks are a run of each entry in turn, each run within its counts. */
  readonly ordered: boolean;
  /** Total minutes of all breaks, paid or not. */
  readonly totalTime: Limits;
  /** The same total as a share of the shift's length; a miss is counted in minutes. */
  readonly totalFraction: Limits;
}

export interface Breaks {
  readonly types: readonly BreakType[];
  /** The first configuration whose filter matches applies. With no match, the shift has no breaks. */
  readonly configurations: readonly BreakConfiguration[];
}
