import { summary } from '../report/summary.js';
import { evaluate } from '../score/evaluate.js';
import type { SolveOptions } from '../solve/options.js';
import { loadDuties, loadProblem } from './inputs.js';
import { abortOnInterrupt } from './interrupts.js';
import { prepareDelivery } from './outputs.js';
import { progressLine } from './progress.js';
import { tell, warn } from './terminal.js';

export interface SolveFlags extends Pick<SolveOptions, 'timeLimit' | 'workLimit' | 'seed' | 'threads' | 'solver'> {
  readonly from?: string;
  readonly out?: readonly string[];
}

/** What the solver still gets when start-up has used the whole time limit. */
const SHORTEST_SECONDS = 0.05;

export async function runSolve(file: string, { out = [], from, timeLimit, ...options }: SolveFlags): Promise<number> {
  // The starting plan is no protected input: it may be improved in place.
  const deliver = prepareDelivery(out, [file]);
  const problem = loadProblem(file);
  const start = from === undefined ? undefined : { duties: loadDuties(from) };
  if (start && !evaluate(problem, start).legal) {
    warn(`${from} breaks hard rules of this problem, so the result may cost more. Run check to see which.`);
  }
  const signal = abortOnInterrupt();
  tell(`Solving ${file}. Ctrl-C stops with the best schedule so far.`);

  // Loaded only now, so that bad input is refused without waiting for the engines.
  const { solve } = await import('../solve/solve.js');
  const progress = progressLine(timeLimit);
  const result = await solve(problem, {
    ...options,
    // The user's clock started with the process.
    ...(timeLimit !== undefined && { timeLimit: Math.max(SHORTEST_SECONDS, timeLimit - process.uptime()) }),
    ...(start && { from: start }),
    signal,
    onProgress: ({ schedule }) => progress.update(schedule),
  }).finally(() => progress.close());

  const { schedule } = result;
  const score = evaluate(problem, schedule);
  const report = summary(problem, schedule.duties, score, { ...result, seconds: process.uptime() });
  return deliver({ problem, schedule, score }, report);
}
