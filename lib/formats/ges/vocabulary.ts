export const NAMESPACE = 'http://dbai.tuwien.ac.at/proj/arte/GES';

export const ROOT = 'SchedulingHorizon';

const names = (list: string): readonly string[] => list.split(' ');

/** Parts of GES that are refused as not supported rather than as unknown, by parent. `@` marks an attribute. */
export const UNSUPPORTED: ReadonlyMap<string, readonly string[]> = new Map([
  [ROOT, names('Tasks')],
  ['General', names('WeekendDefinition AllowSequenceCutoff')],
  ['ShiftType', names('FixedShiftTasks')],
  ['Employees', names('Skills EmployeePairings')],
  ['EmployeeList', names('Employee')],
  ['VariableEmployee', names('Preferences PreAssignments')],
  [
    'Contract',
    names(
      '@extends AllowWorkSwitchesPerShift WorkSwitchLimitPerShift PatternConstraints Conditionals ProvidedSkills ' +
        'FairnessConstraints UsageOptional MinRestTime MinWeekRestTime Workload ShiftStartTimes ShiftEndTimes ' +
        'ShiftLengths TaskLengths',
    ),
  ],
  ['Demands', names('TaskCover')],
  ...['TimeCover', 'ShiftCover', 'Requirements', 'Min', 'Max'].map((name) => [name, names('Skill @skill')] as const),
]);
