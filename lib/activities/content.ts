import type { Activity } from '../../models/schedule.js';
import type { TaskType } from '../../models/tasks.js';
import type { Choice } from '../roster/terms.js';
import type { Seat } from './repertoire.js';
import type { Part, Timing } from './timetable.js';

/** A task within one shift. Its parts count from the shift's start. */
export interface Item {
  readonly type: TaskType;
  readonly parts: readonly Part[];
  /** Both are absent for a fixed task. */
  readonly seat?: Seat;
  readonly timing?: Timing;
  /** It has the job's first part, and so is the one to count the person as a participant. */
  readonly leads: boolean;
  /** What the person's own preferences and skills charge. */
  readonly cost: number;
  readonly preAssigned?: boolean;
  /** The skill that a pre-assignment names for a fixed task. */
  readonly skill?: string;
}

export interface Served extends Part {
  readonly skill: string;
}

/** What someone does within a shift. */
export interface Content {
  readonly items: readonly Item[];
  /** Cut at breaks. */
  readonly served: readonly Served[];
  /** The market's rows that it adds one to. */
  readonly rows: readonly number[];
  /** All that depends on this duty's activities alone, with hard misses priced in. */
  readonly cost: number;
}

export interface Filled extends Choice {
  readonly content: Content;
}

/** Every choice in a roster with a filling has its content. */
export function contentOf(choice: Choice): Content {
  return (choice as Filled).content;
}

/** The job's other parts lie in other shifts. */
export function isPartial({ parts, timing }: Item): boolean {
  return timing !== undefined && parts.length < timing.parts.length;
}

export function activitiesOf(choice: Choice, minutes: number): Activity[] {
  const { items, served } = contentOf(choice);
  const times = ({ start, end }: Part): Pick<Activity, 'start' | 'length'> => ({
    start: choice.column.candidate.start + start * minutes,
    length: (end - start) * minutes,
  });
  const tasks = items.flatMap(({ parts, seat, type, skill = seat?.skill }) =>
    parts.map((part) => ({
      ...times(part),
      ...(skill !== undefined && { skill }),
      ...(seat ? { task: seat.job.execution.cover.id } : { task: type.id, fixed: true }),
    })),
  );
  return [...tasks, ...served.map((part) => ({ ...times(part), skill: part.skill }))].sort((a, b) => a.start - b.start);
}
