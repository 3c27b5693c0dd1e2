import { expect } from 'chai';
import fc from 'fast-check';
import { evaluate } from '../../lib/score/evaluate.js';
import { misses } from '../support/misses.js';
import { breakType, configuration, duty, max, pause, problem } from '../support/problems.js';

const base = {
  slotLength: 15,
  breakTypes: [breakType('R', { reacquaintance: 15 })],
  configurations: [configuration(['R'])],
};
const capped = (cap, parts = {}) => ({
  ...base,
  simultaneous: [{ days: [0], start: 0, end: 1440, count: [], fraction: [], ...cap }],
  ...parts,
});
const resting = (start, length, parts = {}) => duty(480, 240, { breaks: [pause('R', start, length)], ...parts });

describe('score: simultaneous breaks', () => {
  it('charges each person too many in each slot, and merges equal slots', () => {
    const duties = [resting(540, 60), resting(555, 45), resting(585, 30)];
    const { violations, cost } = evaluate(problem(capped({ count: [max(1, 3)] })), { duties });
    expect(violations.map(({ amount, place }) => [amount, place])).to.eql([
      [2, { day: 0, start: 555, end: 585 }],
      [2, { day: 0, start: 585, end: 600 }],
    ]);
    expect(cost).to.equal(12);
  });

  it('counts neither re-acquaintance nor slots outside the interval', () => {
    expect(misses(capped({ count: [max(1)] }), resting(540, 15), resting(555, 15))).to.eql([]);
    expect(misses(capped({ count: [max(0)], start: 570, end: 585 }), resting(540, 60))).to.eql([
      'simultaneous-breaks 1',
    ]);
  });

  it('takes a share of everyone on duty, unrounded', () => {
    const team = [resting(540, 30), resting(540, 30), duty(480, 240), duty(480, 240), duty(480, 75)];
    // Two on break: of five, 2 - 1.25; then of four, 2 - 1.
    expect(misses(capped({ fraction: [max(0.25)] }), ...team)).to.eql([
      'simultaneous-break-fraction 0.75',
      'simultaneous-break-fraction 1',
    ]);
    expect(misses(capped({ fraction: [max(0.5)] }), ...team)).to.eql([]);
  });

  it('counts the absent as neither on duty nor on break', () => {
    const absences = [{ start: 540, length: 60 }];
    expect(misses(capped({ count: [max(1)] }), resting(540, 15), resting(540, 15, { absences }))).to.eql([]);
    expect(misses(capped({ fraction: [max(0.5)] }), resting(540, 15), duty(480, 240, { absences }))).to.eql([
      'simultaneous-break-fraction 0.5',
    ]);
  });

  it('wraps breaks and intervals around a cycle', () => {
    const duties = [
      duty(1320, 480, { day: 1, breaks: [pause('R', 1500, 30)] }),
      duty(0, 240, { breaks: [pause('R', 75, 30)] }),
    ];
    for (const interval of [{}, { days: [1], start: 1380, end: 1560 }]) {
      const { violations } = evaluate(problem(capped({ count: [max(1)], ...interval }, { days: 2, cyclic: true })), {
        duties,
      });
      expect(violations.map(({ place }) => place)).to.eql([{ day: 0, start: 75, end: 90 }]);
    }
  });

  it('agrees with a count of each slot', () => {
    const part = fc.record({ start: fc.integer({ min: 32, max: 44 }), length: fc.integer({ min: 1, max: 4 }) });
    const inMinutes = ({ start, length }) => ({ start: start * 15, length: length * 15 });
    const holds = ({ start, length }, slot) => start <= slot && slot < start + length;
    const agrees = (people) => {
      let expected = 0;
      for (let slot = 32; slot < 48; slot++) {
        const present = people.filter(({ away }) => !away.some((absence) => holds(absence, slot)));
        const onBreak = present.filter(({ rest }) => holds(rest, slot)).length;
        expected += 5 * Math.max(0, onBreak - 1) + 2 * Math.max(0, onBreak - 0.25 * present.length);
      }
      const duties = people.map(({ rest, away }) =>
        resting(rest.start * 15, rest.length * 15, { absences: away.map(inMinutes) }),
      );
      expect(evaluate(problem(capped({ count: [max(1, 5)], fraction: [max(0.25, 2)] })), { duties }).cost).to.equal(
        expected,
      );
    };
    fc.assert(fc.property(fc.array(fc.record({ rest: part, away: fc.array(part, { maxLength: 2 }) })), agrees), {
      seed: 1,
    });
  });
});
