import type { Activity } from '../../../models/schedule.js';
import { startRange, type ShiftType } from '../../../models/shifts.js';
import type { Skill } from '../../../models/skills.js';
import type { FixedShiftTask, TaskCover, Tasks, TaskType } from '../../../models/tasks.js';
import { clockFormat, daySelector, penaltyOf, requirementsTag, timePoint, timePointFrom } from './write-values.js';
import { leaf, leaves, list, tag, type Child } from './write-xml.js';

export function tasksTag({ types, groups }: Tasks): Child {
  const groupTags = groups.map(({ id, tasks }) => tag('TaskGroup', leaves('Task', tasks), { ID: id }));
  return list('Tasks', [list('TaskTypes', types.map(taskTypeTag)), list('TaskGroups', groupTags)]);
}

function taskTypeTag(type: TaskType): Child {
  const children = [
    leaf('Name', type.name),
    leaf('Label', type.label),
    leaf('CountsAs', type.free ? 'FreeTime' : undefined),
    list('Prerequisites', leaves('Task', type.prerequisites)),
    leaf('ReacquaintancePeriod', type.reacquaintance || undefined),
  ];
  return tag('TaskType', children, { ID: type.id });
}

export function skillTag({ id, label, standsInFor }: Skill): Child {
  const standIns = standsInFor.map((standIn) => leaf('StandsInFor', standIn.skill, penaltyOf(standIn)));
  return tag('Skill', [leaf('Label', label), ...standIns], { ID: id });
}

export function fixedTasksTag(type: ShiftType): Child {
  const place = ({ anchor, offset }: FixedShiftTask): Child => {
    if (anchor === 'clock') return leaf('Start', timePointFrom(startRange(type).min, offset));
    return anchor === 'end' ? leaf('EndShift', offset) : leaf('StartShift', offset || undefined);
  };
  return list(
    'FixedShiftTasks',
    (type.fixedTasks ?? []).map((fixed) =>
      tag('Task', [place(fixed), leaf('Length', fixed.length)], { ID: fixed.task }),
    ),
  );
}

export function taskCoverTag(cover: TaskCover): Child {
  const format = clockFormat(cover);
  const children = [
    leaf('Task', cover.task),
    leaf('Length', cover.length),
    daySelector(cover.days),
    ...cover.start.map((limit) => leaf('Start', format(limit.value), penaltyOf(limit))),
    ...cover.end.map((limit) => leaf('End', format(limit.value), penaltyOf(limit))),
    cover.split === 'never' ? undefined : tag('AllowSplit', [], { breaksOnly: cover.split === 'breaks' || undefined }),
    list('Prerequisites', leaves('TaskCover', cover.prerequisites)),
    ...cover.requirements.map(requirementsTag),
  ];
  return tag('TaskCover', children, { ID: cover.id });
}

export function activityTag({ start, length, skill, task, fixed }: Activity): Child {
  const times = [leaf('Start', timePoint(start)), leaf('Length', length)];
  if (task === undefined) return tag('Skill', times, { ID: skill });
  return tag('Task', times, { ID: task, skill, fixed: fixed || undefined });
}
