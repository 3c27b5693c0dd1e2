import { evaluate } from '../../lib/score/evaluate.js';
import type { Duty } from '../../models/schedule.js';
import { problem, type ProblemParts } from './problems.js';

/** Each violation as `rule amount`. */
export function misses(parts: ProblemParts, ...duties: Duty[]): string[] {
  return evaluate(problem(parts), { duties }).violations.map(({ rule, amount }) => `${rule} ${amount}`);
}
