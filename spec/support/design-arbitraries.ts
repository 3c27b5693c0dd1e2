import fc from 'fast-check';
import { limits } from './arbitraries.js';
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
} from './problems.js';

export const SLOT = 240;
export const MOST_DUTIES = 4;
const heavy = fc.constantFrom(undefined, 4, 15);
const rule = (values) =>
  fc.oneof(
    fc.constant([]),
    values.map((found) => (found.length ? [{ limits: found }] : [])),
  );

/** One cyclic day of six slots. A hard cap on the duties lets brute force see every schedule. */
export const tiny = fc.record({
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

export function build({ demand, instances, averageLengths, late, softStart, breaks, pools }) {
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
