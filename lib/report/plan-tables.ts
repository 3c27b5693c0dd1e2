import { clockTime, DAY } from '../../models/time.js';
import { writeCsv } from '../formats/csv-write.js';
import { writeWorkbook } from '../formats/tables/xlsx-write.js';
import { predictedService } from '../staffing/service-level.js';
import { coverageOf, figuresOf } from './figures.js';
import { headlineFigures, statusOf } from './headline.js';
import { dayCells, peopleTable, rounded, type Cell } from './people-table.js';
import { dayName, timeOnDay } from './places.js';
import type { ScoredSchedule } from './plan.js';
import { hardViolations, STATUS } from './verdict.js';
import { InputError } from '../../models/input-error.js';
import { peopleOf, rosterOf } from './roster.js';
import { shiftCoverOf } from './shift-cover.js';

const TABLES = {
  shifts: shiftsTable,
  people: ({ problem, schedule }: ScoredSchedule): Cell[][] => peopleTable(problem, schedule.duties),
  roster: rosterTable,
  coverage: coverageTable,
  summary: summaryTable,
};

export function tableAsText(plan: ScoredSchedule, table: keyof typeof TABLES, separator: string): string {
  return writeCsv(TABLES[table](plan), separator);
}

export function planWorkbook(plan: ScoredSchedule): Uint8Array {
  const named = peopleOf(plan.problem, plan.schedule.duties).length > 0;
  return writeWorkbook(
    Object.entries(TABLES)
      .filter(([name]) => named || name !== 'roster')
      .map(([name, table]) => ({ name: name[0].toUpperCase() + name.slice(1), rows: table(plan) })),
  );
}

function shiftsTable({ problem, schedule, score }: ScoredSchedule): Cell[][] {
  const { general } = problem;
  const days = Array.from({ length: general.days }, (_, day) => dayName(general, day));
  const rows = figuresOf(problem, schedule.duties, score).shifts.map(({ type, start, length, heads }) => [
    ...[type, timeOnDay(start), clockTime(start + length), rounded(length / 60)],
    ...heads,
    heads.reduce((sum, count) => sum + count, 0),
  ]);
  return [['Shift', 'Start', 'End', 'Hours', ...days, 'Total'], ...rows];
}

function rosterTable({ problem, schedule }: ScoredSchedule): Cell[][] {
  const { general } = problem;
  const roster = rosterOf(problem, schedule.duties);
  if (roster.length === 0) throw new InputError('The plan names nobody', 'Write the people table, ending in .csv');
  return [
    ['Employee', 'Shifts', 'Paid hours', ...Array.from({ length: general.days }, (_, day) => dayName(general, day))],
    ...roster.map(({ name, shifts, paidHours, days }) => [
      name,
      shifts,
      rounded(paidHours),
      ...days.map((day) => day || undefined),
    ]),
  ];
}

function coverageTable({ problem, schedule, score }: ScoredSchedule): Cell[][] {
  const { general, demands } = problem;
  const byShift = shiftCoverOf(problem, schedule.duties).flatMap(({ name, days }) =>
    days.map(({ demand, assigned, under, over }, day) => [
      ...dayCells(general, day),
      name,
      demand,
      assigned,
      under,
      over,
    ]),
  );
  if (byShift.length > 0) return [['Day', 'Weekday', 'Shift', 'Demand', 'Assigned', 'Under', 'Over'], ...byShift];
  const service = predictedService(problem, score.working);
  const levels = new Map<number, number>();
  for (const { day, start, level } of service?.intervals ?? []) {
    for (let minute = 0; minute < (demands.calls?.intervalLength ?? 0); minute++) {
      levels.set(day * DAY + start + minute, rounded(level * 100));
    }
  }
  const rows = coverageOf(problem, score.working).flatMap(({ day, slots }) =>
    slots.map(({ start, demand, working, under, over }) => [
      ...[...dayCells(general, day), clockTime(start), clockTime(start + general.slotLength)],
      ...[demand, working, under, over].map(rounded),
      ...(service ? [levels.get(day * DAY + start)] : []),
    ]),
  );
  const header = ['Day', 'Weekday', 'Start', 'End', 'Demand', 'Working', 'Under', 'Over'];
  return [service ? [...header, 'Service level %'] : header, ...rows];
}

function summaryTable(plan: ScoredSchedule): Cell[][] {
  const { problem, schedule, score } = plan;
  const figures = figuresOf(problem, schedule.duties, score);
  const headline = headlineFigures(plan, figures, predictedService(problem, score.working));
  return [
    ['Figure', 'Value', 'Unit', 'Note'],
    ['Status', undefined, undefined, STATUS[statusOf(plan)]],
    ...headline.map(({ title, value, unit, note }) => [title, value && rounded(value), unit, note]),
    ...figures.costs.map(({ rule, title, cost }) => [`Cost: ${title}`, rounded(cost), undefined, rule]),
    ...hardViolations(problem.general, score).map((line) => ['Broken hard rule', undefined, undefined, line]),
  ];
}
