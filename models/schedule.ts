/** Every `start` is in minutes after midnight of the duty's day, so it may pass 1440. */
export interface Break {
  readonly type: string;
  readonly start: number;
  readonly length: number;
}

/** One person's shift. */
export interface Duty {
  readonly day: number;
  readonly type: string;
  readonly start: number;
  readonly length: number;
  /** The pool that the person is hired from; it may be left out when the problem has at most one. */
  readonly pool?: string;
  /** The hired person, where hires are counted by individual rosters. */
  readonly employee?: string;
  readonly breaks: readonly Break[];
}

/** `optimal` is proven; `violated` means that hard rules are broken. */
export type Status = 'optimal' | 'feasible' | 'violated';

export interface Schedule {
  readonly status: Status;
  /** The sum of all soft penalties and costs, as the evaluator gives it. */
  readonly cost: number;
  /** A proven lower bound on the cost of every legal schedule, or null. */
  readonly bound: number | null;
  readonly duties: readonly Duty[];
}
