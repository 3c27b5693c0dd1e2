import { mkdirSync } from 'node:fs';
import { expect } from 'chai';
import { morningProblem, useWorkspace } from '../support/cli.js';

describe('command: bad input and usage', () => {
  const { path, run, write } = useWorkspace();
  beforeEach(() => {
    write('good.xml', morningProblem());
    write('bad.xml', morningProblem('<Min>several</Min>'));
    mkdirSync(path('folder.json'));
  });

  const cases: [string, RegExp][] = [
    ['', /Usage: shiftwright/],
    ['slove good.xml', /Did you mean solve/],
    ['solve good.xml --time-limit soon', /'soon'.*number above 0/],
    ['solve good.xml --threads 0', /whole number from 1/],
    ['solve good.xml --solver \u001b[2J', /\\u001b.*highs, js/],
    ['solve none.xml', /none\.xml: Cannot read.*no such file/],
    ['solve bad.xml', /bad\.xml:10: .*several.*\. .+\./],
    ['solve good.xml --out plan.doc', /plan\.doc: .*End the name in \.json/],
    ['solve good.xml --out none/plan.json', /Cannot write.*no such file/],
    ['solve good.xml --out folder.json', /not a regular file/],
    ['check good.xml good.xml', /good\.xml: .*schedule/],
    ['convert good.xml', /--out/],
  ];
  for (const [line, message] of cases) {
    it(`exits 2 on ${JSON.stringify(line)}`, async () => {
      const { status, stdout, stderr } = await run(line.split(' ').filter(Boolean));
      expect({ status, stdout }).to.eql({ status: 2, stdout: '' });
      expect(stderr).to.match(message);
      expect(stderr).not.to.match(/^\s+at |Solving/m);
    });
  }

  it('prints help on standard output and exits 0', async () => {
    const { status, stdout } = await run(['solve', '--help']);
    expect(status).to.equal(0);
    expect(stdout).to.include('--time-limit');
  });
});
