import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect } from 'chai';
import { morningProblem, useWorkspace } from '../support/cli.js';

const MAIN = fileURLToPath(new URL('../../dist/bench/main.js', import.meta.url));

describe('benchmark: command', () => {
  const { path, read, write } = useWorkspace();
  const bench = (...args: string[]) => spawnSync(process.execPath, [MAIN, ...args], { encoding: 'utf8' });

  it('runs a folder against its references, and shows no figures for a faulty run', () => {
    write('hard.xml', morningProblem('<Min>1</Min>'));
    write('soft.xml', morningProblem());
    write('notes.md', 'No problem.');
    write('reference.csv', 'file,reference,remark\r\nsoft.xml,25,"by hand, quickly"\r\n');
    const { status, stdout, stderr } = bench(path(), '--time-limit', '600', '--threads', '1');
    // Two duties; nobody can cover the last hour, at 10 for each of two people.
    expect(stdout).to.match(/soft\.xml +1 +2 +20 +25 /);
    expect(stdout).to.match(/hard\.xml +1 +FAULT: breaks the hard rule under-cover/);
    expect(stderr).to.match(/skipped notes\.md/);
    expect(status).to.equal(1);
  });

  it('writes the chosen problems with their optimum', () => {
    expect(bench('--only', 'days-1', '--write', path()).status).to.equal(0);
    expect(read('days-1.xml')).to.include('<SchedulingHorizon');
    expect(read('reference.csv')).to.equal('file,reference\ndays-1.xml,0\n');
  });

  it('shows the gap, the spread over seeds and the plain MIP for a transformed problem', () => {
    write('soft.xml', morningProblem());
    const seeds = ['--seed', '1', '--seed', '2'];
    const { status, stdout } = bench(path(), '--threads', '1', '--plain-mip', '--demand-times', '3', ...seeds);
    expect(stdout).to.match(/soft\.xml +2 +6 +60 +- +60 +0 +10 /);
    expect(stdout).to.include('cost over 2 seeds: min 60, mean 60, max 60');
    expect(stdout).to.match(/Shiftwright +Plain MIP.*\nsoft\.xml +- +60 +60 +60 /);
    expect(status).to.equal(0);
  });

  it("writes a folder's transformed problems, but not over them", () => {
    write('a, b.xml', morningProblem());
    expect(bench(path(), '--repeat', '3', '--write', path('long')).status).to.equal(0);
    expect(read('long/a, b.xml')).to.include('<PeriodLength>3<');
    expect(read('long/reference.csv')).to.equal('file,reference\n"a, b.xml",\n');
    expect(bench(path(), '--repeat', '3', '--write', path()).status).to.equal(2);
    expect(read('a, b.xml')).to.equal(morningProblem());
  });

  it('refuses a pattern that matches nothing', () => {
    const { status, stderr } = bench('--only', 'none*');
    expect(status).to.equal(2);
    expect(stderr).to.match(/No problem matches "none\*".*base/);
  });
});
