import type { Problem } from '../../models/problem.js';
import { breakType, configuration, cover, duty, min, pause, problem, shiftType, target } from './problems.js';

const base = problem({
  shiftTypes: [
    shiftType('D'),
    shiftType('B', { fixedTasks: [{ task: 'Wrap', length: 60, anchor: 'end', offset: 0 }] }),
  ],
  breakTypes: [breakType('L')],
  configurations: [configuration(['L'])],
  timeCover: [
    { ...cover(480, 720, target(1)), skill: 'en' },
    { ...cover(480, 720, target(1)), skill: '<es>' },
  ],
});
const task = (id: string) => ({
  ...{ id, task: 'Talk', length: 60, days: [0], start: [], end: [], split: 'never' as const },
  ...{ prerequisites: [], requirements: [{ limits: [min(1, 7)] }] },
});

/** One person for each of two languages from 08:00 to 12:00, and two tasks of an hour. */
export const desk: Problem = {
  ...base,
  tasks: {
    types: ['Talk', 'Wrap'].map((id) => ({ id, free: false, prerequisites: [], reacquaintance: 0 })),
    groups: [],
  },
  employees: { ...base.employees, skills: ['en', '<es>'].map((id) => ({ id, standsInFor: [] })) },
  demands: { ...base.demands, taskCover: [task('intro'), task('review')] },
};

/** From 08:00, hour by hour: `en` has 2, 1, 1 and 0 people, and `<es>` has 0, 0, 1 and 0. */
export const deskDuties = [
  duty(480, 240, {
    breaks: [pause('L', 540, 60)],
    activities: [
      { start: 600, length: 60, skill: '<es>' },
      { start: 660, length: 60, task: 'intro' },
    ],
  }),
  duty(480, 240, { type: 'B', activities: [{ start: 660, length: 60, task: 'Wrap', fixed: true }] }),
];
