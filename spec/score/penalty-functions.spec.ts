import { expect } from 'chai';
import { breakType, cover, max, min, pool, shiftType } from '../support/problems.js';
import { rest, scoreOf, serve, shift, taskCover } from './activity-builders.js';

/** The linear, quadratic and constant cost, at weight 2. */
const costs = (partsWith, limit, ...duties) =>
  [undefined, 'Quadratic', 'Constant'].map(
    (shape) => scoreOf(partsWith([{ ...limit, weight: 2, function: shape }]), ...duties).cost,
  );

describe('score: penalty functions', () => {
  it('apply in each slot of a rule per slot', () => {
    expect(costs((limits) => ({ timeCover: [cover(0, 240, limits)] }), min(3))).to.eql([24, 72, 8]);
    const away = shift([], { breaks: [rest(9, 11)] });
    const capped = (count) => ({ simultaneous: [{ ...cover(0, 1440, []), count, fraction: [] }] });
    expect(costs(capped, max(0), away, away, away)).to.eql([12, 36, 4]);
  });

  it('keep apart neighbouring slots that differ only in their function', () => {
    const timeCover = [cover(0, 60, [min(3, 1)]), cover(60, 120, [{ ...min(3, 1), function: 'Quadratic' }])];
    expect(scoreOf({ timeCover }).cost).to.equal(12);
  });

  it('apply to shifts, breaks, tasks and stretches', () => {
    expect(costs((length) => ({ shiftTypes: [shiftType('D', { length })] }), max(470), shift([]))).to.eql([20, 200, 2]);
    expect(
      costs((length) => ({ breakTypes: [breakType('B', { length })] }), max(55), shift([], { breaks: [rest(9)] })),
    ).to.eql([10, 50, 2]);
    expect(costs((limits) => ({ covers: [taskCover('t', { requirements: [{ limits }] })] }), min(3))).to.eql([
      6, 18, 2,
    ]);
    const stretched = (limits) => ({
      contracts: [{ id: 'C', skills: ['en'], stretches: [{ limits }] }],
      pools: [pool('P', { contracts: ['C'] })],
    });
    expect(costs(stretched, max(56), shift([serve('en', 8, 9)]))).to.eql([8, 32, 2]);
  });

  it('apply to each run of a roster', () => {
    const parts = (limits) => ({
      days: 8,
      contracts: [{ id: 'C', rules: [{ kind: 'sequence', of: { off: false }, limits }] }],
      named: [{ id: 'Ann', contracts: ['C'] }],
    });
    const duties = [0, 1, 2, 4, 5, 6, 7].map((day) => shift([], { day, employee: 'Ann' }));
    expect(costs(parts, max(1), ...duties)).to.eql([10, 26, 4]);
  });
});
