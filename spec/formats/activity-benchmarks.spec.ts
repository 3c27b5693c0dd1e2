import { expect } from 'chai';
import { writeGes } from '../../lib/formats/ges/write.js';
import { readProblem } from '../../lib/formats/problem.js';
import { evaluate } from '../../lib/score/evaluate.js';
import { clockTime } from '../../models/time.js';
import { refusalOf } from './support.js';

function refuses(text, cases) {
  for (const [from, to, line, message] of cases) {
    it(`refuses ${JSON.stringify(to)} in place of ${JSON.stringify(from)}`, () => {
      expect(refusalOf(text.replace(from, to)).message)
        .to.include(`input:${line}:`)
        .and.include(message);
    });
  }
}

describe('the task benchmark', () => {
  const text =
    '# Three jobs\nType = 1\nJobs = 3\n 60 300\n 300 500\n 200 400\nQualifications = 3\n 2: 0 1\n 2: 2 1\n 0:\n';
  const problem = readProblem(text);
  const times = [
    [60, 240],
    [300, 200],
    [200, 200],
  ];
  const duty = (employee, ...jobs) => ({
    day: 0,
    type: 'Shift',
    start: 60,
    length: 440,
    employee,
    breaks: [],
    activities: jobs.map((job) => ({
      start: times[job][0],
      length: times[job][1],
      task: `${job}`,
      skill: `job-${job}`,
    })),
  });

  it('costs one for each worker, who may start a job as another ends', () => {
    expect(evaluate(problem, { duties: [duty('0', 0, 1), duty('1', 2)] })).to.include({ legal: true, cost: 2 });
  });

  it('needs each job done once, by a qualified worker who is free', () => {
    const plans = [[duty('0', 0, 1)], [duty('0', 0, 1), duty('2', 2)], [duty('0', 0), duty('1', 2, 1)]];
    for (const duties of plans) expect(evaluate(problem, { duties }).legal).to.equal(false);
  });

  it('keeps jobs past midnight in the one shift, and survives GES', () => {
    const late = readProblem(text.replace('300 500', '1500 1600'));
    expect(late.general.days).to.equal(2);
    expect(late.shifts.types[0].length.map(({ value }) => value)).to.deep.equal([1540, 1540]);
    for (const own of [problem, late]) expect(readProblem(writeGes(own))).to.deep.equal(own);
  });

  refuses(text, [
    ['Type = 1', 'Type = 2', 2, 'no known kind'],
    ['Type = 1', 'Kind = 1', 2, 'no known meaning'],
    ['Jobs = 3', 'Jobs = 4', 3, 'the 3 lines below'],
    ['60 300', '60', 4, 'not a start and an end'],
    ['60 300', '300 60', 4, 'not after the start'],
    ['2: 0 1', '2: 0 3', 8, 'Use 0 to 2'],
    ['2: 0 1', '2: 0 0', 8, 'twice'],
    ['2: 0 1', '3: 0 1', 8, 'the 2 listed'],
    ['2: 0 1', '0 1', 8, 'not a count and a list'],
  ]);
});

describe('the multi-activity benchmark', () => {
  // From 06:00 to 12:00, task 1 takes up to one person. Task 2 wants nobody, but needs one for the last hour.
  const cover = Array.from({ length: 24 }, (_, slot) => {
    const span = `1,${clockTime(360 + slot * 15)}-${clockTime(375 + slot * 15)}`;
    return `${span},1,0,1\n${span},2,${slot < 20 ? '0,0' : '1,1'}`;
  });
  const text = `SECTION_HORIZON\n1\nSECTION_TASKS\n2\nSECTION_STAFF\nA,360,480\nB,0,480\nC,0,480\nSECTION_COVER\n${cover.join('\n')}\n`;
  const problem = readProblem(text);
  const duty = (employee, first, length = 360) => ({
    day: 0,
    type: 'Early',
    start: 360,
    length,
    employee,
    breaks: [],
    activities: [
      { start: 360, length: first, skill: '1' },
      { start: 360 + first, length: length - first, skill: '2' },
    ],
  });

  it('squares the people above the maximum', () => {
    expect(evaluate(problem, { duties: [duty('A', 300)] })).to.include({ legal: true, cost: 0 });
    const duties = ['A', 'B', 'C'].map((name) => duty(name, 300));
    expect(evaluate(problem, { duties })).to.include({ legal: true, cost: 24 * 2 ** 2 });
  });

  it('bars short stretches, unlisted times and missing minima', () => {
    const plans = [[duty('A', 45)], [duty('A', 300, 375)], [duty('B', 300)], []];
    for (const duties of plans) expect(evaluate(problem, { duties }).legal).to.equal(false);
  });

  it('merges equal slots, and survives GES', () => {
    const spans = problem.demands.timeCover.map(({ skill, days, start, end }) => `${skill} ${days} ${start}-${end}`);
    expect(spans.join()).to.equal('1 0 360-720,1 0 720-1440,1 1 0-360,2 0 360-660,2 0 660-720,2 0 720-1440,2 1 0-360');
    expect(readProblem(writeGes(problem))).to.deep.equal(problem);
  });

  refuses(text, [
    ['\n2\n', '\n0\n', 4, 'out of range'],
    ['A,360,480', 'A,480,360', 6, 'above the maximum'],
    ['B,0', 'A,0', 7, 'already uses'],
    ['06:00-06:15,1', '06:00-06:30,1', 10, 'not a quarter'],
    ['06:00-06:15,1', '05:45-06:00,1', 10, 'outside the horizon'],
    ['06:00-06:15,1', '06:00-06:15,3', 10, 'names no task'],
    ['06:00-06:15,2', '06:00-06:15,1', 11, 'line 10 already'],
    ['06:15,1,0,1', '06:15,1,0', 10, '4 values'],
  ]);
});
