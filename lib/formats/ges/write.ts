import type { BreakConfiguration, BreakCount, Breaks, BreakType, SimultaneousBreaks } from '../../../models/breaks.js';
import { dateOf, epochDayOf } from '../../../models/date.js';
import type { Demands, ShiftCover, TimeCover } from '../../../models/demands.js';
import type { General } from '../../../models/general.js';
import type { Problem } from '../../../models/problem.js';
import type { GlobalShiftLimit, ShiftGroup, Shifts, ShiftType } from '../../../models/shifts.js';
import { DAY, WEEK_DAYS } from '../../../models/time.js';
import { callsTag } from './calls.js';
import { NAMESPACE, ROOT } from './vocabulary.js';
import { employeesTag } from './write-employees.js';
import { fixedTasksTag, taskCoverTag, tasksTag } from './write-tasks.js';
import { clockLimitTags, dayCollection, daySelector, limitTags, requirementsTag, timePoint } from './write-values.js';
import { leaf, leaves, list, tag, writeXml, type Child, type Comments } from './write-xml.js';

/** The problem as GES XML, from which `readProblem` gives back an equal problem. Defaults are left out. */
export function writeGes(problem: Problem): string {
  return writeCommentedGes(problem, {});
}

export function writeCommentedGes(problem: Problem, comments: Comments): string {
  const modules = [
    generalTag(problem.general),
    problem.tasks && tasksTag(problem.tasks),
    shiftsTag(problem.shifts),
    breaksTag(problem.breaks),
    employeesTag(problem.employees, problem.shifts),
    demandsTag(problem.demands),
  ];
  return writeXml(tag(ROOT, modules, { xmlns: NAMESPACE }), comments);
}

function generalTag(general: General): Child {
  const { days, startDate, firstWeekDay, startTime, endTime } = general;
  const period =
    startDate === undefined
      ? [leaf('PeriodLength', days), leaf('FirstWeekDay', firstWeekDay === 0 ? undefined : WEEK_DAYS[firstWeekDay])]
      : [leaf('StartDate', startDate), leaf('EndDate', dateOf(epochDayOf(startDate) + days - 1))];
  return tag('General', [
    ...period,
    leaf('StartTime', startTime === 0 ? undefined : timePoint(startTime)),
    leaf('EndTime', endTime === DAY ? undefined : timePoint(endTime)),
    list(
      'WeekendDefinition',
      (general.weekend ?? []).map((day) => leaf('WeekDay', WEEK_DAYS[day])),
    ),
    leaf('TimeSlotLength', general.slotLength),
    leaf('IgnoreIndividualRosters', general.ignoreIndividualRosters || undefined),
    leaf('ShiftDesign', general.shiftDesign),
    leaf('CyclicSchedule', general.cyclic ? 'Cyclic' : undefined),
    leaf('AllowSequenceCutoff', general.allowSequenceCutoff),
  ]);
}

function shiftsTag(shifts: Shifts): Child {
  const globalLimit = (name: string, { shiftTypes, limits }: GlobalShiftLimit): Child =>
    tag(name, [leaf('ShiftTypes', shiftTypes), ...limitTags('', limits)]);
  const group = ({ id, shiftTypes }: ShiftGroup): Child => tag('ShiftGroup', leaves('Shift', shiftTypes), { ID: id });
  return tag('Shifts', [
    leaf('TimeSlotLength', shifts.grid),
    leaf('AllowBorderShifts', shifts.allowBorderShifts || undefined),
    tag('ShiftTypes', shifts.types.map(shiftTypeTag)),
    list('ShiftGroups', shifts.groups.map(group)),
    list('GlobalShiftConstraints', [
      ...shifts.instances.map((limit) => globalLimit('ShiftInstances', limit)),
      ...shifts.averageLengths.map((limit) => globalLimit('AverageShiftLength', limit)),
      ...(shifts.paidTime ? [globalLimit('PaidTime', { limits: shifts.paidTime })] : []),
    ]),
  ]);
}

function shiftTypeTag(type: ShiftType): Child {
  const children = [
    leaf('Name', type.name),
    leaf('Label', type.label),
    ...clockLimitTags(type),
    ...limitTags('Length', type.length),
    ...type.employeeLimits.map(({ days, limits }) =>
      tag('EmployeeLimits', [daySelector(days), ...limitTags('', limits)]),
    ),
    dayCollection('ValidDays', type.validDays),
    fixedTasksTag(type),
  ];
  return tag('ShiftType', children, { ID: type.id });
}

function breaksTag({ types, configurations, simultaneous }: Breaks): Child {
  return list('Breaks', [
    list('BreakTypes', types.map(breakTypeTag)),
    list('BreakConfigurations', configurations.map(configurationTag)),
    ...simultaneous.map(simultaneousTag),
  ]);
}

function breakTypeTag(type: BreakType): Child {
  const children = [
    leaf('Name', type.name),
    leaf('Label', type.label),
    ...limitTags('Length', type.length),
    ...limitTags('StartShift', type.startShift),
    ...limitTags('EndShift', type.endShift),
    ...limitTags('WorkBefore', type.workBefore),
    ...limitTags('WorkAfter', type.workAfter),
    ...clockLimitTags({ start: type.startTime, end: type.endTime }),
    ...limitTags('WorkSinceStart', type.workSinceStart),
    leaf('ReacquaintancePeriod', type.reacquaintance || undefined),
    leaf('Paid', type.paid || undefined),
  ];
  return tag('BreakType', children, { ID: type.id });
}

function configurationTag({ filter, breaks, ordered, totalTime, totalFraction, workTime }: BreakConfiguration): Child {
  // In a sequence an entry without counts means exactly one, so a minimum of 0 is spelled out there.
  const entry = ({ type, min, max }: BreakCount): Child =>
    leaf('Break', type, { MinCount: ordered || min > 0 ? min : undefined, MaxCount: max });
  return tag('BreakConfiguration', [
    list('ShiftFilter', [
      leaf('ShiftTypes', filter.shiftTypes),
      daySelector(filter.days),
      ...limitTags('ShiftLength', filter.length),
      ...limitTags('WorkTime', filter.workTime),
      ...clockLimitTags(filter),
    ]),
    ordered ? tag('BreakSequence', breaks.map(entry)) : list('BreakSet', breaks.map(entry)),
    ...limitTags('TotalBreakTime', totalTime),
    ...limitTags('TotalBreakTimeFraction', totalFraction),
    ...limitTags('WorkTime', workTime),
  ]);
}

function simultaneousTag({ days, start, end, count, fraction }: SimultaneousBreaks): Child {
  const limits = [...limitTags('', count), ...limitTags('Fraction', fraction)];
  return tag('SimultaneousBreaks', [daySelector(days), ...intervalTags(start, end), ...limits]);
}

function intervalTags(start: number, end: number): Child[] {
  return [leaf('StartTime', timePoint(start)), leaf('EndTime', timePoint(end))];
}

function demandsTag({ timeCover, shiftCover, taskCover = [], calls }: Demands): Child {
  return tag('Demands', [
    ...timeCover.map(timeCoverTag),
    ...shiftCover.map(shiftCoverTag),
    ...taskCover.map(taskCoverTag),
    calls && callsTag(calls),
  ]);
}

function timeCoverTag({ id, days, start, end, ...needs }: TimeCover): Child {
  const interval = intervalTags(start, end);
  return tag('TimeCover', [daySelector(days), ...interval, requirementsTag(needs)], { ID: id });
}

function shiftCoverTag({ id, shiftTypes, days, ...needs }: ShiftCover): Child {
  const children = [leaf('Shift', shiftTypes), daySelector(days), requirementsTag(needs)];
  return tag('ShiftCover', children, { ID: id });
}
