import type { Problem } from '../../models/problem.js';
import { solveOn } from '../../lib/solve/coordinator.js';
import type { Platform } from '../../lib/solve/messages.js';
import type { SolveOptions } from '../../lib/solve/options.js';
import { searchThread } from '../../lib/solve/thread.js';

/** Runs the threads' code in this thread, which spares hundreds of small tests the start of a worker each. */
const inline: Platform = { cores: 1, spawn: (onReport) => ({ send: searchThread(onReport), stop: () => undefined }) };

export function solveInline(problem: Problem, options: SolveOptions = {}) {
  return solveOn(inline, problem, { workLimit: 0.5, ...options });
}
