import type { Problem } from '../../models/problem.js';
import { readProblem } from '../formats/problem.js';
import { readInput } from './files.js';
import { warn } from './terminal.js';

export function loadProblem(file: string): Problem {
  return readProblem(readInput(file), { file, onWarning: warn });
}
