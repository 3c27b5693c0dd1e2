import type { Problem } from '../../models/problem.js';
import type { Duty, Schedule } from '../../models/schedule.js';
import { isPinned } from '../design/pins.js';
import { evaluate, type Score } from '../score/evaluate.js';

const TOLERANCE = 1e-6;

/** The best schedule and bound that the threads have reported, as the evaluator sees them. */
export class Standing {
  score: Score;
  private duties: readonly Duty[];
  private thread = Infinity;
  /** No cost is negative. */
  private bound = 0;

  /** Only schedules that keep the `pinned` duties count. */
  constructor(
    private readonly problem: Problem,
    private readonly pinned: readonly Duty[] = [],
  ) {
    this.duties = pinned;
    this.score = evaluate(problem, { duties: pinned });
  }

  /** True when the schedule is better. Ties go to the lower thread, so the order of arrival does not matter. */
  consider(duties: readonly Duty[], thread: number): boolean {
    if (duties.filter(isPinned).length !== this.pinned.length) return false;
    const score = evaluate(this.problem, { duties });
    const hardChange = score.hardMiss - this.score.hardMiss;
    const change = Math.abs(hardChange) > 1e-9 ? hardChange : score.cost - this.score.cost;
    if (change > 1e-9 || (change >= -1e-9 && thread >= this.thread)) return false;
    this.score = score;
    this.duties = duties;
    this.thread = thread;
    return change < -1e-9;
  }

  /** True when the bound is better. */
  raise(bound: number): boolean {
    // With pins, a search proves things of a narrower problem.
    if (this.pinned.length > 0 || !(bound > this.bound)) return false;
    this.bound = bound;
    return true;
  }

  get optimal(): boolean {
    return this.score.legal && this.score.cost <= this.bound + TOLERANCE;
  }

  get schedule(): Schedule {
    const { legal, cost } = this.score;
    const status = this.optimal ? 'optimal' : legal ? 'feasible' : 'violated';
    return { status, cost, bound: this.optimal ? cost : legal ? this.bound : null, duties: this.duties };
  }
}
