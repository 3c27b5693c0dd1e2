import { expect } from 'chai';
import fc from 'fast-check';
import { curveOf, RowCosts } from '../../lib/slots/row-costs.js';
import { discretise } from '../../lib/slots/slots.js';
import { limits } from '../support/arbitraries.js';
import { cover, max, min, problem, target } from '../support/problems.js';

describe('slots', () => {
  const night = { days: 2, slotLength: 360, timeCover: [cover(1080, 1800, target(1), [0, 1])] };
  const demanded = (given) => discretise(given).cover.map((slot) => slot.length / 2);

  it('wraps cover past the end of a cycle, and clips it otherwise', () => {
    expect(demanded(problem({ ...night, cyclic: true }))).to.deep.equal([1, 0, 0, 1, 1, 0, 0, 1]);
    expect(demanded(problem(night))).to.deep.equal([0, 0, 0, 1, 1, 0, 0, 1]);
  });

  it('adds up levels, with hard ones at the given weight', () => {
    const costs = new RowCosts([curveOf([min(1), min(3, 10), max(3, 2), max(5, 7)], 1000)]);
    expect([0, 1, 2, 3, 4, 5, 6].map((heads) => costs.cost(0, heads))).to.deep.equal([1030, 20, 10, 0, 2, 4, 13]);
  });

  it('prices a person at the true saving when stiff', () => {
    const property = fc.property(limits(1, [0, 4], [0, 6]), limits(1, [0, 4], [0, 6]), fc.nat(7), (a, b, heads) => {
      const costs = new RowCosts([curveOf([...a, ...b], 50)]);
      expect(costs.price(0, heads + 0.5, 1, 1e15)).to.be.closeTo(costs.cost(0, heads) - costs.cost(0, heads + 1), 1e-9);
    });
    fc.assert(property, { seed: 1 });
  });
});
