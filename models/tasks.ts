import type { General } from './general.js';
import { hardRange, type Limits } from './limit.js';
import { DAY, type Days } from './time.js';

/** A person on a task gives no `TimeCover`. */
export interface TaskType {
  readonly id: string;
  readonly name?: string;
  readonly label?: string;
  /** Free time is unpaid and no `WorkTime` under a contract. Break rules see it as work all the same. */
  readonly free: boolean;
  /** Task types. Each `TaskCover` of this type has every `TaskCover` of those as a prerequisite. */
  readonly prerequisites: readonly string[];
  /** Minutes after each part, within the shift, with no cover and no other task; a started slot is lost whole. */
  readonly reacquaintance: number;
}

export interface TaskGroup {
  readonly id: string;
  readonly tasks: readonly string[];
}

export interface Tasks {
  readonly types: readonly TaskType[];
  readonly groups: readonly TaskGroup[];
}

/** A task that everyone on a shift type does, unbroken. A shift with no room for it is not legal. */
export interface FixedShiftTask {
  /** A task type. */
  readonly task: string;
  readonly length: number;
  /** `offset` runs from the shift's start or its day's midnight to the task's start, or from the task's end to the shift's. */
  readonly anchor: 'start' | 'clock' | 'end';
  readonly offset: number;
}

/** Bounds the participants who bring a skill to the task, or all participants. */
export interface TaskRequirement {
  readonly skill?: string;
  readonly limits: Limits;
}

/** A task to be done once on each of the days, by people who all work on the same parts for its whole length. */
export interface TaskCover {
  readonly id: string;
  /** A task type. */
  readonly task: string;
  readonly length: number;
  readonly days: Days;
  /** Minima on the first start and maxima on the last end, from midnight of the day. Charged once, if anyone takes part. */
  readonly start: Limits;
  readonly end: Limits;
  /** With `breaks`, every participant is on a break for all the time between two parts. */
  readonly split: 'never' | 'breaks' | 'freely';
  /** `TaskCover` IDs; see `executionsOf`. */
  readonly prerequisites: readonly string[];
  /** Where each names a skill, every participant brings one of these. */
  readonly requirements: readonly TaskRequirement[];
}

/** A `TaskCover` on one of its days. */
export interface Execution {
  readonly cover: TaskCover;
  readonly day: number;
  /** The hard window, in minutes after midnight of day 0. It closes no later than the next day's opens. */
  readonly opens: number;
  readonly closes: number;
  /** If anyone takes part, these must have been done, and have ended by its start. */
  readonly after: readonly Execution[];
}

/** The IDs of the task types that a type or group ID stands for. */
export function selectedTasks(tasks: Tasks | undefined, id: string): readonly string[] {
  return tasks?.groups.find((group) => group.id === id)?.tasks ?? [id];
}

/** Where a fixed task starts on a shift, from midnight of the shift's day. */
export function fixedTaskStart(
  { anchor, offset, length }: FixedShiftTask,
  shift: { readonly start: number; readonly length: number },
): number {
  if (anchor === 'clock') return offset;
  return anchor === 'start' ? shift.start + offset : shift.start + shift.length - offset - length;
}

/** The hard window from midnight. An open side ends with the day, or further out where a soft limit or the length needs it. */
export function windowOf({ start, end, length }: TaskCover): { min: number; max: number } {
  const [{ min }, { max }] = [hardRange(start), hardRange(end)];
  const earliest = Number.isFinite(min) ? min : Math.min(0, ...start.map(({ value }) => value));
  return {
    min: earliest,
    max: Number.isFinite(max) ? max : Math.max(DAY, earliest + length, ...end.map(({ value }) => value)),
  };
}

/** All executions, by cover and day. Of a prerequisite, each waits for the last one up to its own day, or else the first. */
export function executionsOf(general: General, tasks: Tasks | undefined, covers: readonly TaskCover[]): Execution[] {
  const byCover = new Map(
    covers.map((cover) => {
      const { min, max } = windowOf(cover);
      const own = cover.days.map((day, index) => {
        const next = cover.days[index + 1] ?? (general.cyclic ? cover.days[0] + general.days : Infinity);
        const closes = Math.min(day * DAY + max, next * DAY + min);
        return { cover, day, opens: day * DAY + min, closes, after: [] as Execution[] };
      });
      return [cover.id, own];
    }),
  );
  const types = new Map(tasks?.types.map((type) => [type.id, type]));
  for (const cover of covers) {
    const earlierTypes = types.get(cover.task)?.prerequisites ?? [];
    const byType = earlierTypes.flatMap((type) => covers.filter(({ task }) => task === type).map(({ id }) => id));
    for (const id of new Set([...cover.prerequisites, ...byType])) {
      const earlier = byCover.get(id) ?? [];
      for (const execution of earlier.length > 0 ? byCover.get(cover.id)! : [])
        execution.after.push(earlier.findLast(({ day }) => day <= execution.day) ?? earlier[0]);
    }
  }
  return [...byCover.values()].flat();
}
