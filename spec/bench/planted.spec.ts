import { expect } from 'chai';
import { dayWithAbsences } from '../../bench/absences.js';
import { plant } from '../../bench/planted.js';
import { SUITE } from '../../bench/suite.js';
import { writeGes } from '../../lib/formats/ges/write.js';
import { readProblem } from '../../lib/formats/problem.js';
import { evaluate } from '../../lib/score/evaluate.js';

describe('benchmark: planted problems', () => {
  Object.entries(SUITE).forEach(([name, options], seed) => {
    it(`plants a legal schedule of cost 0 that survives GES: ${name}`, () => {
      const { problem, duties } = plant({ ...options, seed, days: 2 });
      expect(evaluate(readProblem(writeGes(problem)), { duties })).to.include({ legal: true, cost: 0 });
    });
  });

  it('repeats for a seed and differs between seeds', () => {
    expect(plant({ days: 1 })).to.eql(plant({ days: 1 }));
    expect(plant({ days: 1 })).not.to.eql(plant({ days: 1, seed: 2 }));
  });

  it('asks for all the cover that the duties give, and for every one of them', () => {
    const { problem, duties } = plant({ days: 2, weights: { under: 7, over: 3 } });
    const { length, breaks } = duties[0];
    const minutes = breaks.reduce((left, pause) => left - pause.length - 5, length);
    expect(evaluate(problem, { duties: duties.slice(1) })).to.include({ legal: false, cost: (7 * minutes) / 5 });
  });

  it('has about 200 duties in a week, and as many in the day to re-plan', () => {
    const { duties } = dayWithAbsences();
    expect(plant().duties.length).to.be.within(180, 220);
    expect(duties.length).to.be.within(180, 220);
    expect(duties.filter(({ absences }) => absences)).to.have.length(5);
  });
});
