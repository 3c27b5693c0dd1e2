import type { Problem } from '../../models/problem.js';
import type { Duty, Schedule } from '../../models/schedule.js';
import { evaluate, type Score } from '../score/evaluate.js';

const TOLERANCE = 1e-6;

/** The best schedule and bound that the threads have reported, as the evaluator sees them. */
export class Standing {
  score: Score;
  private duties: readonly Duty[] = [];
  private thread = Infinity;
  /** No cost is negative. */
  private bound = 0;

  constructor(private readonly problem: Problem) {
    this.score = evaluate(problem, { duties: [] });
  }

  /** True when the schedule is better. Ties go to the lower thread, so the order of arrival does not matter. */
  consider(duties: readonly Duty[], thread: number): boolean {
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
    if (!(bound > this.bound)) return false;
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
