export { writeGes } from './formats/ges/write.js';
export { readProblem } from './formats/problem.js';
export { readDuties, writeSchedule } from './formats/schedule-json.js';
export { replan } from './replan/replan.js';
export { evaluate } from './score/evaluate.js';
export { solve } from './solve/solve.js';
export { InputError } from '../models/input-error.js';

export type { Problem } from '../models/problem.js';
export type { Absence, Break, Duty, Schedule, Status } from '../models/schedule.js';
export type { BreakMove, ReplanOptions, ReplanResult } from './replan/options.js';
export type { Place, Rule, Score, Violation } from './score/evaluate.js';
export type { Progress, SolveOptions, SolveResult, StopReason } from './solve/options.js';
