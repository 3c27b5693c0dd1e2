import { expect } from 'chai';
import { morningProblem } from '../support/cli.js';

describe('library', () => {
  // The package's own name leads to the built files, as it does for users.
  const load = () => import('shiftwright');

  it('exports these names and no others', async () => {
    const names = [
      'InputError',
      'evaluate',
      'readDemandTable',
      'readDuties',
      'readProblem',
      'replan',
      'solve',
      'staff',
      'writeGes',
      'writeSchedule',
    ];
    expect(Object.keys(await load())).to.have.members(names);
  });

  it('reads, solves, writes and evaluates', async () => {
    const { evaluate, readDuties, readProblem, solve, writeSchedule } = await load();
    const problem = readProblem(morningProblem());
    const { schedule } = await solve(problem, { workLimit: 0.2, threads: 1 });
    // Nobody can cover the last hour: two people at 10 each.
    expect(evaluate(problem, { duties: readDuties(writeSchedule(schedule)) }).cost).to.equal(20);
  });
});
