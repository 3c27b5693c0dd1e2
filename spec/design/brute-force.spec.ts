import { expect } from 'chai';
import fc from 'fast-check';
import { evaluate } from '../../lib/score/evaluate.js';
import { limits } from '../support/arbitraries.js';
import { bruteForce, legalDuties } from '../support/brute-force.js';
import {
  between,
  breakType,
  configuration,
  cover,
  exactly,
  max,
  min,
  pool,
  problem,
  shiftType,
  target,
} from '../support/problems.js';
import { solveInline } from '../support/search.js';

const SLOT = 240;
const MOST_DUTIES = 4;
const heavy = fc.constantFrom(undefined, 4, 15);
const rule = (values) =>
  fc.oneof(
    fc.constant([]),
    values.map((found) => (found.length ? [{ limits: found }] : [])),
  );

/** One cyclic day of six slots. A hard cap on the duties lets brute force see every schedule. */
const tiny = fc.record({
  demand: fc.array(fc.nat(3), { minLength: 6, maxLength: 6 }),
  instances: rule(limits(1, [0, 2], [0, 2], heavy).map((found) => found.filter((l) => l.weight || l.value > 0))),
  averageLengths: rule(limits(120, [3, 4], [4, 5], fc.constantFrom(undefined, 0.1))),
  late: limits(1, [0, 1], [1, 2], heavy),
  softStart: fc.constantFrom([], [max(0, 0.01)]),
  breaks: fc.boolean(),
  pools: fc.constantFrom(
    [],
    [pool('P', { cost: 3, size: [max(2, 5)] })],
    [pool('P', { cost: 2, contracts: ['early'], fraction: [max(0.5)] }), pool('Q', { cost: 5, contracts: ['late'] })],
    [pool('P', { contracts: ['early'], fraction: [min(0.6, 7)] }), pool('Q', { contracts: ['late'], size: [min(1)] })],
  ),
});

function build({ demand, instances, averageLengths, late, softStart, breaks, pools }) {
  return problem({
    cyclic: true,
    slotLength: SLOT,
    ignoreIndividualRosters: true,
    shiftTypes: [
      shiftType('E', { start: [...between(0, SLOT), ...softStart], length: between(2 * SLOT, 3 * SLOT) }),
      shiftType('L', { start: exactly(4 * SLOT), length: between(SLOT, 3 * SLOT), employeeLimits: [{ limits: late }] }),
    ],
    groups: [{ id: 'All', shiftTypes: ['E', 'L'] }],
    instances,
    averageLengths,
    breakTypes: breaks
      ? [breakType('B', { length: exactly(SLOT), startShift: [min(SLOT)], endShift: [min(SLOT, 0.01)] })]
      : [],
    configurations: breaks
      ? [configuration([{ type: 'B', min: 1, max: 1 }], { filter: { length: [min(3 * SLOT)] } })]
      : [],
    contracts: [
      { id: 'early', validShiftTypes: ['E'] },
      { id: 'late', validShiftTypes: ['L'] },
    ],
    pools,
    timeCover: demand.map((heads, slot) => cover(slot * SLOT, (slot + 1) * SLOT, target(heads))),
    shiftCover: [{ shiftTypes: 'All', days: [0], limits: [max(MOST_DUTIES)] }],
  });
}

describe('design against brute force', () => {
  for (const [solver, runs] of [
    ['highs', 60],
    ['js', 15],
  ] as const) {
    it(`reaches the optimum and never proves more, with ${solver}`, async () => {
      let proven = 0;
      for (const parts of fc.sample(tiny, { seed: 7, numRuns: runs })) {
        const given = build(parts);
        const optimum = bruteForce(given, legalDuties(given, 3 * SLOT, 1), MOST_DUTIES);
        const { schedule } = await solveInline(given, { solver, workLimit: 0.2 });
        const label = JSON.stringify(parts);
        expect(schedule.status === 'violated', label).to.equal(optimum === Infinity);
        if (optimum === Infinity) continue;
        expect(evaluate(given, schedule).cost, label).to.be.closeTo(optimum, 1e-6);
        expect(schedule.bound, label).to.be.at.most(optimum + 1e-6);
        if (schedule.status === 'optimal') proven++;
      }
      expect(proven).to.be.above(runs * (solver === 'js' ? 0.4 : 0.8));
    });
  }
});
