import { evaluate } from '../../lib/score/evaluate.js';
import { breakType, configuration, duty, pause, problem } from '../support/problems.js';

export const skill = (id, ...standsInFor) => ({ id, standsInFor });
export const taskType = (id, parts = {}) => ({ id, free: false, prerequisites: [], reacquaintance: 0, ...parts });
/** By default two hours of type `T`, unsplit, at any time of day 0 and for any number of people. */
export const taskCover = (id, parts = {}) => ({
  id,
  task: 'T',
  length: 120,
  days: [0],
  start: [],
  end: [],
  split: 'never',
  prerequisites: [],
  requirements: [],
  ...parts,
});

/** Times are in hours. */
export const span = (from, to) => ({ start: from * 60, length: (to - from) * 60 });
export const serve = (id, from, to) => ({ ...span(from, to), skill: id });
export const work = (task, from, to, parts = {}) => ({ ...span(from, to), task, ...parts });
export const rest = (from, to = from + 1) => pause('B', from * 60, (to - from) * 60);
/** From 08:00 to 16:00. */
export const shift = (activities, parts = {}) => duty(480, 480, { activities, ...parts });

/** With skills `en`, `de` and `fr`, task types `T` and `U` in group `G`, and any breaks of type `B`. */
export function withActivities({
  skills = ['en', 'de', 'fr'].map((id) => skill(id)),
  types = [taskType('T'), taskType('U')],
  covers = [],
  ...parts
} = {}) {
  const base = problem({ breakTypes: [breakType('B')], configurations: [configuration(['B'])], ...parts });
  return {
    ...base,
    tasks: { types, groups: [{ id: 'G', tasks: ['T', 'U'] }] },
    employees: { ...base.employees, skills },
    demands: { ...base.demands, taskCover: covers },
  };
}

export const scoreOf = (parts, ...duties) => evaluate(withActivities(parts), { duties });

/** A hard violation as `rule amount`, a soft one as `rule $cost`. */
export const found = (parts, ...duties) =>
  scoreOf(parts, ...duties).violations.map(({ rule, hard, amount, cost }) => `${rule} ${hard ? amount : `$${cost}`}`);
