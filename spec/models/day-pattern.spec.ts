import { expect } from 'chai';
import { idsInPattern, parseDayPattern } from '../../models/day-pattern.js';
import { InputError } from '../../models/input-error.js';

describe('day patterns', () => {
  it('reads days, choices and repeats', () => {
    const day = (...anyOf) => ({ op: 'day', anyOf });
    expect(parseDayPattern('["a b" -]{2,} $ | .')).to.deep.equal({
      op: 'either',
      parts: [
        {
          op: 'sequence',
          parts: [
            { op: 'repeat', part: day({ off: false, shiftTypes: 'a b' }, { off: true }), min: 2, max: Infinity },
            day({ off: false }),
          ],
        },
        day({ off: true }, { off: false }),
      ],
    });
    expect(idsInPattern(parseDayPattern('E-1 (N|"-")+ [N -]{197}'))).to.deep.equal(['E-1', 'N', '-']);
  });

  it('refuses bad syntax, and patterns too long or deep', () => {
    const deep = `${'('.repeat(21)}A${')'.repeat(21)}`;
    for (const text of ['', '(A', 'A)', '[A', '[]', 'A |', '*', 'A**', 'A{3,2}', 'A{x}', '"A', '(A{20}){11}', deep]) {
      expect(() => parseDayPattern(text), text).to.throw(InputError);
    }
  });
});
