import { expect } from 'chai';
import fc from 'fast-check';
import { beyondPlainMip, solvePlainMip } from '../../bench/plain-mip.js';
import { evaluate } from '../../lib/score/evaluate.js';
import { bruteForce, legalDuties } from '../support/brute-force.js';
import { between, configuration, cover, max, min, pool, problem, shiftType, target } from '../support/problems.js';

const SLOT = 360;

describe('benchmark: the plain MIP', () => {
  it('reaches and proves the optimum that brute force finds', async () => {
    const cases = fc.record({
      demand: fc.array(fc.nat(1), { minLength: 4, maxLength: 4 }),
      cyclic: fc.boolean(),
      limits: fc.constantFrom([max(0, 3)], [max(1)], [max(1, 20), max(0, 1)]),
    });
    for (const { demand, cyclic, limits } of fc.sample(cases, { seed: 3, numRuns: 8 })) {
      const given = problem({
        cyclic,
        slotLength: SLOT,
        shiftTypes: [shiftType('D', { length: [...between(SLOT, 2 * SLOT), min(2 * SLOT, 0.01)] })],
        instances: [{ limits }],
        pools: [pool('P', { hourlyCost: 0.25 })],
        timeCover: demand.map((heads, slot) => cover(slot * SLOT, (slot + 1) * SLOT, target(heads))),
      });
      const optimum = bruteForce(given, legalDuties(given, 2 * SLOT, 0), 4);
      const { duties, bound } = await solvePlainMip(given, 30);
      expect(evaluate(given, { duties }).cost).to.be.closeTo(optimum, 1e-6);
      expect(bound).to.be.closeTo(optimum, 1e-4);
    }
  });

  it('names the rules that it lacks', () => {
    expect(beyondPlainMip(problem())).to.equal(undefined);
    expect(beyondPlainMip(problem({ configurations: [configuration([])] }))).to.equal('breaks');
    expect(beyondPlainMip(problem({ pools: [pool('P', { cost: 1 })] }))).to.equal('rules on hires');
  });
});
