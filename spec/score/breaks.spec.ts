import { expect } from 'chai';
import { evaluate } from '../../lib/score/evaluate.js';
import { misses } from '../support/misses.js';
import { breakType, configuration, duty, max, min, pause, problem, shiftType } from '../support/problems.js';

const base = { slotLength: 5, breakTypes: [breakType('S'), breakType('L')] };
const shift = (...breaks) => duty(480, 240, { breaks });
const inTurn = (types) => shift(...[...types].map((type, index) => pause(type, 500 + 20 * index, 10)));

describe('score: breaks', () => {
  it('measures each break against its neighbours in time, however they are listed', () => {
    const zero = [max(0, 1)];
    const type = breakType('S', { length: zero, startShift: zero, endShift: zero, workBefore: zero, workAfter: zero });
    const parts = { ...base, breakTypes: [type, breakType('L')], configurations: [configuration(['S', 'L'])] };
    // Shift 480-720; breaks 510-540, 600-615 and 670-680.
    expect(misses(parts, shift(pause('L', 670, 10), pause('S', 600, 15), pause('L', 510, 30)))).to.eql([
      'break-length 15',
      'break-start-shift 120',
      'break-end-shift 105',
      'break-work-before 60',
      'break-work-after 55',
    ]);
  });

  it('refuses breaks that touch, overlap, leave the shift or the grid, but not those at its edges', () => {
    const parts = { ...base, configurations: [configuration(['S'])] };
    const misplaced = [
      shift(pause('S', 500, 10), pause('S', 510, 10)),
      shift(pause('S', 500, 10), pause('S', 505, 10)),
      shift(pause('S', 475, 10)),
      shift(pause('S', 715, 10)),
      shift(pause('S', 501, 10)),
      shift(pause('S', 500, 0)),
    ];
    for (const one of misplaced) expect(misses(parts, one)).to.eql(['break-placement 1']);
    expect(misses(parts, shift(pause('S', 480, 10), pause('S', 710, 10)))).to.eql([]);
  });

  it('allows only the listed types, within their counts', () => {
    const parts = { ...base, configurations: [configuration([{ type: 'S', min: 2, max: 3 }])] };
    expect(misses(parts, inTurn(''))).to.eql(['break-count 2']);
    expect(misses(parts, inTurn('SSSS'))).to.eql(['break-count 1']);
    expect(misses(parts, inTurn('SLSX'))).to.eql(['break-type 1', 'break-type 1']);
    expect(misses(base, inTurn('SS'))).to.eql(['break-type 2']);
  });

  it('applies the first configuration whose whole filter matches', () => {
    const filter = { length: [min(240)], start: [max(480)], end: [min(720)], days: [0], shiftTypes: 'G' };
    const parts = {
      ...base,
      days: 2,
      shiftTypes: [shiftType('D'), shiftType('E')],
      groups: [{ id: 'G', shiftTypes: ['D'] }],
      configurations: [configuration([{ type: 'S', min: 1 }], { filter }), configuration([{ type: 'S', min: 2 }])],
    };
    expect(misses(parts, shift())).to.eql(['break-count 1']);
    const others = [duty(485, 240), duty(475, 240), duty(480, 240, { day: 1 }), duty(480, 240, { type: 'E' })];
    for (const other of others) expect(misses(parts, other)).to.eql(['break-count 2']);
  });

  it('accepts exactly the orders that the equivalent regular expression does', () => {
    const entries = [
      { type: 'S', min: 0, max: 2 },
      { type: 'L', min: 0, max: 1 },
      { type: 'S', min: 1 },
    ];
    const parts = { ...base, configurations: [configuration(entries, { ordered: true })] };
    for (let code = 1; code < 128; code++) {
      const order = code.toString(2).slice(1).replaceAll('0', 'S').replaceAll('1', 'L');
      expect(misses(parts, inTurn(order)).length === 0, order).to.equal(/^S{0,2}L?S+$/.test(order));
    }
    expect(misses(parts, inTurn('SL'))).to.eql(['break-order 1']);
  });

  it('charges total time and fraction in minutes', () => {
    const configurations = [configuration(['S'], { totalTime: [max(15, 2)], totalFraction: [min(0.25, 1)] })];
    // 20 minutes: 5 above 15, and 40 short of 240 / 4.
    const score = evaluate(problem({ ...base, configurations }), { duties: [inTurn('SS')] });
    expect(score.costByRule).to.eql({ 'total-break-time': 10, 'total-break-fraction': 40 });
  });

  it('pays for paid breaks and re-acquaintance', () => {
    const breakTypes = [breakType('S', { paid: true }), breakType('L', { reacquaintance: 5 })];
    expect(evaluate(problem({ ...base, breakTypes }), { duties: [inTurn('SLS')] }).paidMinutes).to.equal(230);
  });
});
