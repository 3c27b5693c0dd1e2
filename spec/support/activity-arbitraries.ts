import fc from 'fast-check';
import { evaluate } from '../../lib/score/evaluate.js';
import { fixedTaskStart } from '../../models/tasks.js';
import { between, breakType, configuration, cover, exactly, pool, problem, shiftType } from './problems.js';

const OPENS = 480;
const maybe = (arbitrary, odds = 2) => fc.oneof({ arbitrary: fc.constant(undefined), weight: odds }, arbitrary);
const some = (arbitrary, odds = 2) => maybe(arbitrary, odds).map((value) => (value === undefined ? [] : [value]));
const soft = (...weights) =>
  fc.record(
    { weight: fc.constantFrom(...weights), function: fc.constantFrom('Quadratic', 'Constant') },
    { requiredKeys: ['weight'] },
  );
const anyWeight = (...weights) => fc.oneof(fc.constant({}), soft(...weights), soft(...weights));
const limit = (side, values, weighed) =>
  fc.tuple(fc.constantFrom(...values), weighed).map(([value, rest]) => ({ side, value, ...rest }));
const demand = (most) =>
  fc.tuple(fc.nat(most), soft(5, 9), soft(1, 2)).map(([value, under, over]) => [
    { side: 'min', value, ...under },
    { side: 'max', value, ...over },
  ]);
const skill = fc.constantFrom('A', 'B');

const contract = (id, skills) =>
  fc.record(
    {
      id: fc.constant(id),
      skills,
      allowWorkSwitches: fc.constant(false),
      workSwitches: fc.tuple(fc.oneof(limit('max', [0, 1], anyWeight(3)), limit('min', [1], soft(2)))),
      stretches: fc.tuple(
        fc
          .tuple(
            fc.constantFrom({}, { skill: 'A' }, { task: 'Talk' }),
            fc.oneof(limit('min', [120], anyWeight(0.05)), limit('max', [60, 120], anyWeight(0.05))),
          )
          .map(([selector, own]) => ({ ...selector, limits: [own] })),
      ),
    },
    { requiredKeys: ['id', 'skills'] },
  );

const taskCover = (id, task, hours, days, longest) =>
  fc
    .record({
      length: fc.integer({ min: 1, max: longest }).map((slots) => 60 * slots),
      from: fc.nat(1),
      late: some(limit('max', [OPENS + 120], soft(0.05))),
      split: fc.constantFrom('never', 'never', 'breaks', 'freely'),
      heads: limit('min', [1, 1, 2], anyWeight(12, 30)),
      skill: maybe(skill),
    })
    .map(({ length, from, late, split, heads, skill: needed }) => ({
      id,
      task,
      length,
      days,
      start: [{ side: 'min', value: OPENS + 60 * from }],
      end: [{ side: 'max', value: OPENS + 60 * hours }, ...late],
      split,
      prerequisites: [],
      requirements: [{ ...(needed && { skill: needed }), limits: [heads, { side: 'max', value: heads.value }] }],
    }));

/** All six modules on hourly slots, with two kinds of staff, who work `shortest` to `longest` hours of an opening time. */
export function anyActivities({ days = 1, hours = 4, shortest = 2, longest = 3, heads = 1 } = {}) {
  const everyDay = [...Array(days).keys()];
  const taskType = (id) =>
    fc.record({
      id: fc.constant(id),
      free: fc.constantFrom(false, false, true),
      prerequisites: fc.constant([]),
      reacquaintance: fc.constantFrom(0, 0, 60),
    });
  const lane = (own) =>
    fc
      .array(demand(heads), { minLength: hours, maxLength: hours })
      .map((all) =>
        all.map((limits, i) => ({ ...cover(OPENS + 60 * i, OPENS + 60 * i + 60, limits, everyDay), ...own })),
      );
  return fc
    .record({
      staff: fc.constantFrom('named', 'named', 'pools', 'heads'),
      cyclic: fc.boolean(),
      contracts: fc.tuple(
        contract('One', fc.constantFrom(['A'], ['A'], undefined)),
        contract('Two', fc.constantFrom(['B', 'A'], ['B'])),
      ),
      workload: some(fc.oneof(limit('max', [120], soft(0.05)), limit('min', [120], anyWeight(0.05)))),
      usageOptional: maybe(fc.constant({ weight: 3, countPreAssignments: true })),
      // Without minima on the cover, bounds are often met.
      quiet: fc.constantFrom(false, false, true),
      standIn: some(fc.oneof(fc.constant({}), soft(0.02)), 1),
      types: fc.tuple(taskType('Talk'), taskType('Course')),
      covers: fc.tuple(
        some(taskCover('T1', 'Talk', hours, everyDay, longest - 1), 0),
        some(taskCover('T2', 'Course', hours, [days - 1], longest - 1), 1),
      ),
      ordered: fc.boolean(),
      fixedTasks: some(
        fc.constantFrom('start', 'end').map((anchor) => ({ task: 'Talk', length: 60, anchor, offset: 0 })),
        6,
      ),
      breaks: fc.constantFrom(undefined, 0, 60),
      lanes: fc.tuple(maybe(lane({ skill: 'A' }), 0), some(lane({ skill: 'B' }), 1), some(lane({}), 3)),
      shiftCover: some(fc.record({ shiftTypes: fc.constant('D'), days: fc.constant([0]), skill, limits: demand(1) })),
      instances: some(fc.record({ limits: fc.tuple(limit('max', [1], soft(4))) }), 3),
      penalizedTasks: some(
        fc.record({ task: fc.constant('Talk'), weight: fc.constant(4) }, { requiredKeys: ['task'] }),
      ),
      pay: fc.record({ cost: fc.constantFrom(0, 3), hourlyCost: fc.constantFrom(0, 1) }),
      preAssigned: maybe(fc.constantFrom({ skill: 'B' }, { task: 'Course', fixed: true }), 4),
    })
    .map((parts) => {
      const { staff, cyclic, workload, penalizedTasks, preAssigned, fixedTasks, usageOptional, quiet } = parts;
      const people = ['One', 'Two'].map((id, i) => ({
        id,
        contracts: [id],
        ...(i === 0 && penalizedTasks.length > 0 && { penalizedTasks }),
      }));
      const shifts = [
        {
          ...{ type: 'D', day: 0, start: OPENS, end: OPENS + 60 * longest, extend: 'None', breaks: [] },
          activities: [{ start: OPENS, length: 60, ...preAssigned }],
        },
      ];
      const rules =
        staff === 'heads' ? [] : workload.map((own) => ({ kind: 'workload', unit: 'WorkTime', limits: [own] }));
      const base = problem({
        days,
        cyclic,
        ignoreIndividualRosters: staff === 'heads',
        shiftTypes: [
          shiftType('D', {
            start: between(OPENS, OPENS + 60 * (hours - shortest)),
            end: [{ side: 'max', value: OPENS + 60 * hours }],
            length: between(60 * shortest, 60 * longest),
            ...(fixedTasks.length > 0 && { fixedTasks }),
          }),
        ],
        instances: parts.instances,
        ...(parts.breaks !== undefined && {
          breakTypes: [
            breakType('Rest', {
              length: exactly(60),
              startShift: [{ side: 'min', value: 60 }],
              endShift: [{ side: 'min', value: 60 }],
              reacquaintance: parts.breaks,
            }),
          ],
          configurations: [
            configuration([{ type: 'Rest', min: 1, max: 1 }], {
              filter: { length: [{ side: 'min', value: 60 * longest }] },
            }),
          ],
        }),
        contracts: parts.contracts.map((own) => ({
          ...own,
          ...(rules.length > 0 && { rules }),
          ...(staff === 'named' && usageOptional && { usageOptional }),
        })),
        ...(staff === 'named'
          ? { named: people.map((own, i) => (i === 0 && preAssigned ? { ...own, shifts } : own)) }
          : {
              pools: people.map((own) => pool(own.id, { ...own, ...parts.pay, size: [{ side: 'max', value: heads }] })),
            }),
        timeCover: parts.lanes.flat(2).map((own) => (quiet ? { ...own, limits: own.limits.slice(1) } : own)),
        shiftCover: parts.shiftCover,
      });
      const [first, second] = parts.covers;
      const prerequisites = parts.ordered ? ['T1'] : [];
      return {
        ...base,
        tasks: { types: parts.types, groups: [] },
        employees: {
          ...base.employees,
          skills: [
            { id: 'A', standsInFor: parts.standIn.map((own) => ({ skill: 'B', ...own })) },
            { id: 'B', standsInFor: [] },
          ],
        },
        demands: { ...base.demands, taskCover: [...first, ...second.map((own) => ({ ...own, prerequisites }))] },
      };
    });
}

/** Rules that one person's duty keeps or breaks whatever the others do. */
const SHARED = new Set(['task-cover', 'task-prerequisite', 'pool-size']);

/** Every legal way to spend the day for one of the two in `anyActivities()`, staying at home included. */
function waysOf(given, id) {
  const who = given.employees.named ? { employee: id } : { pool: id, employee: `${id}-1` };
  const tasks = given.demands.taskCover.flatMap(({ id: task, requirements: [{ skill: needed }] }) => ({
    task,
    ...(needed && { skill: needed }),
  }));
  const deeds = [{}, { skill: 'A' }, { skill: 'B' }, ...tasks];
  const preAssigned = given.employees.named?.find((own) => own.id === id).shifts?.[0].activities ?? [];
  const ways = [[]];
  for (const [start, length] of [0, 60, 120].flatMap((late) => [120, 180].map((own) => [OPENS + late, own]))) {
    const ofType = (given.shifts.types[0].fixedTasks ?? []).map((own) => ({
      ...{ start: fixedTaskStart(own, { start, length }), length: own.length },
      ...{ task: own.task, fixed: true },
    }));
    const fixed = [...preAssigned, ...ofType.filter((own) => preAssigned.every((other) => other.start !== own.start))];
    for (const breaks of [[], [{ type: 'Rest', start: start + 60, length: 60 }]]) {
      let layouts = [fixed];
      for (let minute = start; minute < start + length; minute += 60) {
        if ([...fixed, ...breaks].some((own) => own.start === minute)) continue;
        layouts = layouts.flatMap((done) =>
          deeds.map((deed) => (deed === deeds[0] ? done : [...done, { start: minute, length: 60, ...deed }])),
        );
      }
      ways.push(...layouts.map((activities) => [{ day: 0, type: 'D', start, length, breaks, activities, ...who }]));
    }
  }
  const distinct = new Map();
  for (const duties of ways) {
    const score = evaluate(given, { duties });
    const own = ({ rule, place }) => !SHARED.has(rule) && (place.employee ?? who.employee) === who.employee;
    if (score.violations.some((violation) => violation.hard && own(violation))) continue;
    // Leaving out the usual skill changes nothing, so such twins are tried once.
    const [{ start, length, activities = [] } = {}] = duties;
    const outcome = [
      start,
      length,
      score.cost,
      score.working,
      score.workingBySkill,
      activities.filter(({ task }) => task),
    ];
    distinct.set(JSON.stringify([...outcome, score.costByRule['shift-cover']]), duties);
  }
  return [...distinct.values()];
}

/** The least cost of a legal schedule for a problem from `anyActivities()`; Infinity when there is none. */
export function activityOptimum(given) {
  const [first, second] = ['One', 'Two'].map((id) => waysOf(given, id));
  let best = Infinity;
  for (const one of first) {
    for (const other of second) {
      const { legal, cost } = evaluate(given, { duties: [...one, ...other] });
      if (legal) best = Math.min(best, cost);
    }
  }
  return best;
}
