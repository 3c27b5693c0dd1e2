import type { General } from '../../models/general.js';
import type { Problem } from '../../models/problem.js';
import type { Duty } from '../../models/schedule.js';
import { duration } from '../../models/time.js';
import { groupBy } from '../score/duties.js';
import type { Score } from '../score/score.js';
import type { SolveResult, StopReason } from '../solve/options.js';
import { coveragePicture } from './coverage-picture.js';
import { figuresOf, gapOf, type Figures, type ShiftFigures } from './figures.js';
import { dateOf, interval, weekDayOf } from './places.js';
import { figure, percent, sections, table } from './text.js';
import { hardViolations, STATUS } from './verdict.js';

const DAYS_PER_TABLE = 7;

const STOPPED: Record<StopReason, string> = {
  optimal: 'nothing better exists',
  'time-limit': 'time limit reached',
  'work-limit': 'work limit reached',
  stalled: 'no longer improving',
  aborted: 'interrupted',
};

type Run = Pick<SolveResult, 'schedule' | 'stoppedBy' | 'seconds' | 'notes'>;

/** A schedule described for a terminal. `run` adds what only the solver knows: bound, stop reason and notes. */
export function summary(problem: Problem, duties: readonly Duty[], score: Score, run?: Run): string {
  const { general } = problem;
  const figures = figuresOf(problem, duties, score);
  return sections([
    ['Shifts and heads per day', shiftTables(general, figures.shifts)],
    ['Coverage', figures.coverage.length > 0 ? coveragePicture(general, figures.coverage) : []],
    [
      'Cost by rule',
      table(
        figures.costs.map(({ rule, title, cost }) => [title, rule, figure(cost)]),
        2,
      ),
    ],
    ['Broken hard rules', hardViolations(general, score)],
    ['Notes', run?.notes ?? []],
    // Last, so that it is on the screen however long the rest is.
    ['Result', headline(duties, score, figures, run)],
  ]);
}

function headline(duties: readonly Duty[], score: Score, figures: Figures, run?: Run): string[] {
  const status = !score.legal ? 'violated' : run?.schedule.status === 'optimal' ? 'optimal' : 'feasible';
  const rows = [
    ['Status', STATUS[status]],
    ['Cost', figure(score.cost)],
  ];
  if (run) {
    const { bound } = run.schedule;
    // A bound speaks of legal schedules only, so an illegal one has no gap.
    const gap = bound !== null && score.legal ? ` (gap ${percent(gapOf(score.cost, bound))})` : '';
    rows.push(['Lower bound', bound === null ? 'none' : figure(bound) + gap]);
  }
  rows.push(['Duties', String(duties.length)], ['Paid hours', figure(figures.paidHours)]);
  if (score.hires.length > 0) rows.push(['Hires', score.hires.map(({ pool, count }) => `${pool} ${count}`).join(', ')]);
  if (figures.coverage.length > 0) {
    rows.push(['Under-cover', `${figure(figures.underHours)} person-hours`]);
    rows.push(['Over-cover', `${figure(figures.overHours)} person-hours`]);
  }
  if (run) rows.push(['Stopped', `after ${run.seconds.toFixed(1)} s: ${STOPPED[run.stoppedBy]}`]);
  return table(rows, 2);
}

/** One table for each week, with the shifts that it uses. */
function shiftTables(general: General, shifts: readonly ShiftFigures[]): string[] {
  const weeks = groupBy([...Array(general.days).keys()], (day) => Math.floor(day / DAYS_PER_TABLE));
  const tables = [...weeks.values()].map((days) => {
    const used = shifts.filter(({ heads }) => days.some((day) => heads[day] > 0));
    if (used.length === 0) return [];
    const dayTitle = (day: number): string => `${weekDayOf(general, day)} ${dateOf(general, day)?.slice(5) ?? day}`;
    const rows = [
      ['Type', 'Time', 'Length', ...days.map(dayTitle)],
      ...used.map(({ type, start, length, heads }) => [
        type,
        interval(start, start + length),
        duration(length),
        ...days.map((day) => String(heads[day] || '.')),
      ]),
      ['All', '', '', ...days.map((day) => String(used.reduce((sum, { heads }) => sum + heads[day], 0)))],
    ];
    return ['', ...table(rows, 2)];
  });
  return tables.flat().slice(1);
}
