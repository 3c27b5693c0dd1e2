import { expect } from 'chai';
import { transformed } from '../../bench/transform.js';
import { evaluate } from '../../lib/score/evaluate.js';
import { cover, duty, max, problem, shiftType, target } from '../support/problems.js';

describe('benchmark: transformations', () => {
  const given = problem({
    days: 2,
    cyclic: true,
    shiftTypes: [shiftType('D', { validDays: [1], employeeLimits: [{ limits: [max(0, 7)] }] })],
    timeCover: [cover(1380, 1500, target(2), [1])],
    shiftCover: [{ shiftTypes: 'D', days: [1], limits: [max(0, 3)] }],
  });
  const original = { name: 'night', problem: given, reference: 20 };
  const night = (day) => duty(1380, 120, { day });

  it('repeats every rule about days, so that a repeated plan costs as many times as much', () => {
    const score = evaluate(transformed(original, { repeat: 3 }).problem, { duties: [1, 3, 5].map(night) });
    expect(score.legal).to.equal(true);
    expect(score.costByRule).to.eql({ 'under-cover': 3 * 20, 'employee-limit': 3 * 7, 'shift-cover': 3 * 3 });
  });

  it('scales the demand and sets the grid, and only then drops the reference', () => {
    const changed = transformed(original, { demandTimes: 10, grid: 120 });
    expect(changed.problem.demands.timeCover[0].limits).to.eql(target(20));
    expect(changed.problem.shifts.grid).to.equal(120);
    expect(changed.reference).to.equal(undefined);
    expect(transformed(original, { repeat: 1 }).reference).to.equal(20);
  });

  it('refuses a grid between slots and too long a horizon', () => {
    expect(() => transformed(original, { grid: 90 })).to.throw(/multiple of 60/);
    expect(() => transformed(original, { repeat: 2000 })).to.throw(/4000 days/);
  });
});
