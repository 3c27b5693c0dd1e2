import { chmodSync, lstatSync, readdirSync, statSync, symlinkSync } from 'node:fs';
import { expect } from 'chai';
import { readProblem } from '../../lib/formats/problem.js';
import { morningProblem, useWorkspace } from '../support/cli.js';

describe('command: convert', () => {
  const { path, read, run, write } = useWorkspace();
  beforeEach(() => write('in.xml', morningProblem()));

  it('writes the same problem and leaves nothing else behind', async () => {
    expect(await run(['convert', 'in.xml', '--out', 'out.XML'])).to.include({ status: 0, stdout: '' });
    expect(readProblem(read('out.XML'))).to.eql(readProblem(morningProblem()));
    expect(readdirSync(path())).to.have.members(['in.xml', 'out.XML']);
  });

  it('replaces the file behind a link and keeps its permissions', async () => {
    write('old.xml', 'old');
    chmodSync(path('old.xml'), 0o600);
    symlinkSync('old.xml', path('link.xml'));
    await run(['convert', 'in.xml', '--out', 'link.xml']);
    expect(read('old.xml')).to.include('SchedulingHorizon');
    expect(statSync(path('old.xml')).mode & 0o777).to.equal(0o600);
    expect(lstatSync(path('link.xml')).isSymbolicLink()).to.equal(true);
  });

  it('never overwrites its input, under any name', async () => {
    symlinkSync('in.xml', path('link.xml'));
    const { status, stderr } = await run(['convert', 'in.xml', '--out', 'link.xml']);
    expect(status).to.equal(2);
    expect(stderr).to.include('overwrite an input');
    expect(read('in.xml')).to.equal(morningProblem());
  });
});
