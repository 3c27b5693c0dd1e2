import { expect } from 'chai';
import fc from 'fast-check';
import { activityOptimum, anyActivities } from '../support/activity-arbitraries.js';
import { solveInline } from '../support/search.js';

describe('small problems with skills and tasks', () => {
  it('reach the optimum of brute force, and prove no more', async () => {
    let feasible = 0;
    for (const given of fc.sample(anyActivities(), { seed: 2, numRuns: 24 })) {
      const optimum = activityOptimum(given);
      const { schedule } = await solveInline(given, { workLimit: 0.04 });
      const label = JSON.stringify(given);
      expect(schedule.status === 'violated', label).to.equal(optimum === Infinity);
      if (optimum === Infinity) continue;
      feasible++;
      expect(schedule.cost, label).to.be.closeTo(optimum, 1e-6);
      expect(schedule.bound, label).to.be.at.most(optimum + 1e-6);
    }
    expect(feasible).to.be.above(12);
  });
});
