import { expect } from 'chai';
import fc from 'fast-check';
import { evaluate } from '../../lib/score/evaluate.js';
import { misses } from '../support/misses.js';
import { breakType, configuration, cover, duty, min, pause, pool, problem, target } from '../support/problems.js';

describe('score: time cover', () => {
  it('charges each person in each slot', () => {
    const night = problem({ slotLength: 5, timeCover: [cover(0, 360, target(2))] });
    // 72 slots, at 10 for one too few and 2 for one too many.
    expect(evaluate(night, { duties: [duty(0, 360)] }).costByRule).to.eql({ 'under-cover': 720 });
    expect(evaluate(night, { duties: Array(3).fill(duty(0, 360)) }).costByRule).to.eql({ 'over-cover': 144 });
  });

  it('checks levels and overlapping entries alone, and leaves other slots free', () => {
    const timeCover = [cover(0, 60, [min(2), min(4, 3)]), cover(0, 60, [min(3, 5)])];
    const score = evaluate(problem({ timeCover }), { duties: [duty(0, 600)] });
    expect(score).to.include({ cost: 3 * 3 + 2 * 5, hardMiss: 1, legal: false });
  });

  it('merges consecutive slots with the same miss, across entries', () => {
    const timeCover = [cover(0, 120, [min(2)], [1]), cover(120, 240, [min(2)], [1])];
    const { violations } = evaluate(problem({ days: 2, timeCover }), { duties: [duty(180, 60, { day: 1 })] });
    expect(violations.map(({ place, amount }) => ({ ...place, amount }))).to.eql([
      { day: 1, start: 0, end: 180, amount: 6 },
      { day: 1, start: 180, end: 240, amount: 1 },
    ]);
  });

  it('wraps the last night, breaks and demand included, only in a cycle', () => {
    const night = duty(1380, 240, { day: 1, breaks: [pause('S', 1500, 60)] });
    const { working } = evaluate(problem({ days: 2, cyclic: true }), { duties: [night] });
    expect([working[47], ...working.slice(0, 4)]).to.eql([1, 1, 0, 1, 0]);
    const timeCover = [cover(1380, 1560, [min(1)])];
    expect(misses({ timeCover, cyclic: true })).to.eql(['under-cover 2', 'under-cover 1']);
    expect(misses({ timeCover })).to.eql(['under-cover 1']);
  });

  it('ignores demand outside the opening and closing times', () => {
    expect(misses({ startTime: 360, endTime: 600, timeCover: [cover(0, 1440, [min(1)])] })).to.eql(['under-cover 4']);
  });

  it('loses whole slots to re-acquaintance, once, and not beyond the shift', () => {
    const parts = { slotLength: 10, breakTypes: [breakType('S', { reacquaintance: 15 })] };
    const duties = [
      duty(0, 80, { breaks: [pause('S', 10, 10), pause('S', 30, 10), pause('S', 70, 10)] }),
      duty(80, 10),
    ];
    expect(evaluate(problem(parts), { duties }).working.slice(0, 10)).to.eql([1, 0, 0, 0, 0, 0, 1, 0, 1, 0]);
  });

  it('agrees with a count minute by minute, for any duties', () => {
    const minutes = (low, high) => fc.integer({ min: low, max: high });
    const anyBreak = fc.record({
      type: fc.constantFrom('S', '?'),
      start: minutes(-200, 2000),
      length: minutes(1, 300),
    });
    const anyDuty = fc.record({
      day: minutes(-1, 2),
      type: fc.constantFrom('D', '?'),
      start: minutes(-200, 1600),
      length: minutes(-60, 3500),
      employee: fc.constantFrom('Ada', undefined),
      breaks: fc.array(anyBreak, { maxLength: 4 }),
    });
    const property = fc.property(fc.array(anyDuty, { maxLength: 4 }), fc.boolean(), (duties, cyclic) => {
      const expected = Array(48).fill(0);
      for (const { day, start, length, breaks } of duties) {
        const away = (t) => breaks.some((b) => t >= b.start && t < b.start + b.length + (b.type === 'S' ? 7 : 0));
        const works = (t) => t >= start && t < start + length && !away(t);
        for (let hour = -4; hour < 90; hour++) {
          const slot = cyclic ? (day * 24 + hour + 48) % 48 : day * 24 + hour;
          if (slot in expected && [...Array(60).keys()].every((minute) => works(hour * 60 + minute))) expected[slot]++;
        }
      }
      const score = evaluate(
        problem({
          days: 2,
          cyclic,
          pools: [pool('P')],
          breakTypes: [breakType('S', { reacquaintance: 7 })],
          configurations: [configuration(['S'])],
          timeCover: [cover(0, 1440, target(1), [0, 1])],
        }),
        { duties },
      );
      expect(score.working).to.eql(expected);
      expect(score.cost).to.equal(expected.reduce((sum, heads) => sum + (heads === 0 ? 10 : 2 * (heads - 1)), 0));
      expect(score.legal).to.equal(score.violations.every(({ hard }) => !hard));
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  });

  it('scores absurd numbers without walking through them', () => {
    const duties = [duty(0, 1e15), duty(NaN, NaN), duty(-1e15, 60, { day: 0.5 })];
    for (const cyclic of [true, false]) expect(evaluate(problem({ cyclic }), { duties }).legal).to.equal(false);
  });
});
