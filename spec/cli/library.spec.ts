import { expect } from 'chai';
import { morningProblem } from '../support/cli.js';

describe('library', () => {
  // The package's own name leads to the built files, as it does for users.
  const load = () => import('shiftwright');

  it('reads, solves, writes and evaluates', async () => {
    const { evaluate, readDuties, readProblem, solve, writePlan, writeSchedule } = await load();
    const problem = readProblem(morningProblem());
    const { schedule } = await solve(problem, { workLimit: 0.2, threads: 1 });
    // Nobody can cover the last hour: two people at 10 each.
    expect(evaluate(problem, { duties: readDuties(writeSchedule(schedule)) }).cost).to.equal(20);
    expect(await writePlan(problem, schedule, 'plan.html', { title: 'Early desk' })).to.include('Early desk');
    expect(await writePlan(problem, schedule, 'plan.doc').catch(String)).to.include('no known format');
  });

  it('staffs a table of calls', async () => {
    const { readDemandTable, staff } = await load();
    const table = readDemandTable('Time,Calls\n08:00,100\n08:30,0');
    expect(staff(table, { handleTime: 180 }).map(({ agents }) => agents)).to.eql([14, 0]);
  });
});
