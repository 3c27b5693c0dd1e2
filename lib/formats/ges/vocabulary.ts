import type { ContractRule } from '../../../models/contracts.js';

export const NAMESPACE = 'http://dbai.tuwien.ac.at/proj/arte/GES';

export const ROOT = 'SchedulingHorizon';

const names = (list: string): readonly string[] => list.split(' ');

/** Parts of GES that are refused as not supported rather than as unknown, by parent. `@` marks an attribute. */
export const UNSUPPORTED: ReadonlyMap<string, readonly string[]> = new Map([
  [ROOT, names('Tasks')],
  ['ShiftType', names('FixedShiftTasks')],
  ['Employees', names('Skills')],
  ['Contract', names('AllowWorkSwitchesPerShift WorkSwitchLimitPerShift ProvidedSkills TaskLengths')],
  ['Preferences', names('PenalizedTask')],
  ['Shift', names('Task Skill')],
  ['Demands', names('TaskCover')],
  ...['TimeCover', 'ShiftCover', 'Requirements', 'Min', 'Max'].map((name) => [name, names('Skill @skill')] as const),
]);

export const RULE_ELEMENTS: Readonly<Record<ContractRule['kind'], string>> = {
  rest: 'MinRestTime',
  weekRest: 'MinWeekRestTime',
  workload: 'Workload',
  start: 'ShiftStartTimes',
  end: 'ShiftEndTimes',
  length: 'ShiftLengths',
  count: 'CountConstraint',
  sequence: 'SequenceConstraint',
  weekendCount: 'WeekendCount',
  weekendSequence: 'WeekendSequence',
  forbidden: 'ForbiddenSequence',
  identical: 'IdenticalSequence',
  match: 'MatchConstraint',
  conditional: 'Conditional',
  fairness: 'WorkloadGap',
};
