import { expect } from 'chai';
import { example, useWorkspace } from '../support/cli.js';

const QUICK = ['--work-limit', '0.2', '--threads', '1'];
const dayOf = (date, heading, from, to, value) =>
  [
    `Date,Time,${heading}`,
    ...Array.from({ length: to - from }, (_, hour) => `${date},${from + hour}:00,${value}`),
  ].join('\n');

describe('staff command', () => {
  const { run, read, write } = useWorkspace();
  beforeEach(() => write('calls.csv', 'Date,Time,Calls\n2025-03-03,08:00,100\n2025-03-03,08:30,0\n'));

  it('writes a row for each interval, with the agents after shrinkage', async () => {
    const goal = ['--aht', '3:00', '--level', '80', '--within', '20', '--shrinkage', '30'];
    const { status, stdout } = await run(['staff', 'calls.csv', ...goal, '--out', 'a.csv', '--out', 'a.xlsx']);
    expect([status, stdout]).to.eql([0, '']);
    expect(read('a.csv').split('\r\n')).to.eql([
      'date,time,calls,aht,on_phones,agents,level,wait,occupancy',
      '2025-03-03,08:00,100,180,14,20,88.84,7.84,71.43',
      '2025-03-03,08:30,0,180,0,0,100,0,0',
      '',
    ]);
    expect(read('a.xlsx')).to.match(/^PK/);

    await run(['init', 'a.csv', '--out', 'a.xml']);
    expect(read('a.xml')).to.include('<Min weight="5">20</Min>');
  });

  it('prints the table without --out', async () => {
    const { stdout } = await run(['staff', 'calls.csv', '--aht', '180', '--patience', '300']);
    expect(stdout).to.match(/abandonment\n2025-03-03 +08:00 +100 +180 +13 +13 +85.82 /);
  });

  it('refuses a share given for a percentage', async () => {
    const { status, stderr } = await run(['staff', 'calls.csv', '--aht', '180', '--level', '0.8']);
    expect(status).to.equal(2);
    expect(stderr).to.include('Give a percentage: 80');
  });

  it('says that breaks are no shrinkage', async () => {
    expect((await run(['staff', '--help'])).stdout.replace(/\s+/g, ' ')).to.match(/Leave breaks out.*counted twice/);
  });
});

describe('init and solve --demand', () => {
  const { run, read, write } = useWorkspace();
  const duties = () => JSON.parse(read('plan.json')).duties;

  it("go from calls to a plan, and on to another day's demand", async () => {
    expect((await run(['init', example('calls.csv'), '--breaks', 'germany', '--out', 'week.xml'])).status).to.equal(0);
    expect(read('week.xml')).to.match(/<!-- Germany: .*ArbZG.*§4/);

    write('next.csv', dayOf('2026-03-10', 'Calls', 9, 17, 60));
    const outputs = ['--out', 'plan.json', '--out', 'next.xml'];
    expect((await run(['solve', 'week.xml', '--demand', 'next.csv', ...QUICK, ...outputs])).status).to.equal(0);
    expect(duties().length).to.be.above(0);
    for (const { start, length } of duties()) expect([start >= 540, start + length <= 1020]).to.eql([true, true]);
    expect((await run(['check', 'next.xml', 'plan.json'])).status).to.equal(0);
  });

  it('plan the breaks of named people', async () => {
    write('heads.csv', dayOf('2025-03-03', 'Agents', 8, 16, 1));
    write('shifts.csv', 'Name,Day,Start,End\nAda,2025-03-03,08:00,16:00\nBo,2025-03-03,08:00,16:00\n');
    await run(['init', 'heads.csv', '--shifts', 'shifts.csv', '--breaks', 'uk', '--out', 'day.xml']);
    expect((await run(['solve', 'day.xml', ...QUICK, '--out', 'plan.json'])).status).to.equal(0);
    expect(duties().map(({ type, breaks }) => `${type} ${breaks[0].length}`)).to.have.members([
      'Ada 08:00-16:00 20',
      'Bo 08:00-16:00 20',
    ]);
  });

  it('refuse table flags without a table', async () => {
    const { status, stderr } = await run(['solve', example('call-centre-week.xml'), '--shrinkage', '30']);
    expect(status).to.equal(2);
    expect(stderr).to.include("needs option '--demand");
  });
});
