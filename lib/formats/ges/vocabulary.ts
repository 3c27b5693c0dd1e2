import type { ContractRule } from '../../../models/contracts.js';

export const NAMESPACE = 'http://dbai.tuwien.ac.at/proj/arte/GES';

export const ROOT = 'SchedulingHorizon';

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
