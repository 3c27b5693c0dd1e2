import { expect } from 'chai';
import { holds, parseCondition, variablesOf } from '../../models/condition.js';
import { InputError } from '../../models/input-error.js';

describe('conditions', () => {
  it('binds NOT before AND before OR', () => {
    const value = (text) => holds(parseCondition(text), (id) => id === 't');
    expect(['t or t AND f', '(t OR t) and f', 'Not f AND f', 'not (f and f)'].map(value)).to.deep.equal([
      true,
      false,
      false,
      true,
    ]);
    expect(variablesOf(parseCondition('a AND (b OR NOT a)'))).to.deep.equal(['a', 'b']);
  });

  it('refuses bad syntax and deep nesting', () => {
    for (const text of ['', 'a b', 'a AND', '(a', 'a)', 'OR a', `${'NOT '.repeat(21)}a`]) {
      expect(() => parseCondition(text), text).to.throw(InputError);
    }
  });
});
