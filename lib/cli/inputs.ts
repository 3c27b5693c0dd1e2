import type { Problem } from '../../models/problem.js';
import type { Duty } from '../../models/schedule.js';
import { readProblem } from '../formats/problem.js';
import { readDuties } from '../formats/schedule-json.js';
import { readInput } from './files.js';
import { warn } from './terminal.js';

export function loadProblem(file: string): Problem {
  return readProblem(readInput(file), { file, onWarning: warn });
}

export function loadDuties(file: string): readonly Duty[] {
  return readDuties(readInput(file), { file, onWarning: warn });
}
