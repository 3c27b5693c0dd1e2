import type { Problem } from '../../models/problem.js';
import { solveOn } from './coordinator.js';
import { nodePlatform } from './node-platform.js';
import type { SolveOptions, SolveResult } from './options.js';

/** Designs shifts and places their breaks. When hard rules cannot all be met, the least bad schedule comes back. */
export function solve(problem: Problem, options: SolveOptions = {}): Promise<SolveResult> {
  return solveOn(nodePlatform, problem, options);
}
