import { expect } from 'chai';
import { evaluate, readProblem } from '../../lib/index.js';
import { comparisonText } from '../../lib/report/comparison-exports.js';
import { summary } from '../../lib/report/summary.js';
import { morningProblem } from '../support/cli.js';

describe('an empty plan on the terminal', () => {
  const problem = readProblem(morningProblem());
  const staffed = [{ day: 0, type: 'D', start: 480, length: 240, breaks: [] }];

  it('is marked in the summary, though it is feasible', () => {
    const text = (duties) => summary(problem, duties, evaluate(problem, { duties }));
    expect(text([])).to.match(/Status +feasible[^]*Note +empty plan/);
    expect(text(staffed)).not.to.include('empty plan');
  });

  it('is named in a comparison', () => {
    const item = (name, duties) => {
      const { cost } = evaluate(problem, { duties });
      return { name, problem, schedule: { status: 'feasible' as const, cost, bound: null, duties } };
    };
    const text = comparisonText([item('base', staffed), item('nobody', [])]);
    expect(text.match(/\w+: empty plan/g)).to.deep.equal(['nobody: empty plan']);
  });
});
