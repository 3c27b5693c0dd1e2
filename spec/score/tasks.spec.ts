import { expect } from 'chai';
import { configuration, exactly, max, min, pool, shiftType } from '../support/problems.js';
import { found, rest, scoreOf, shift, span, taskCover, taskType, work } from './activity-builders.js';

const one = (parts, more = {}) => ({ covers: [taskCover('t', parts)], ...more });
const at = (from, to, parts = {}, duty = {}) => shift([work('t', from, to, parts)], duty);
const halves = (second, duty = {}) => shift([work('t', 8, 9), work('t', second, second + 1)], duty);

describe('score: tasks', () => {
  it('bounds the participants of each execution, by the skill brought', () => {
    const requirements = [{ limits: [min(3, 10)] }, { skill: 'de', limits: [min(2, 1)] }];
    expect(found(one({ requirements, days: [0, 1] }, { days: 2 }), at(8, 10, { skill: 'de' }), at(8, 10))).to.eql([
      'task-cover $10',
      'task-cover $1',
      'task-cover $30',
      'task-cover $2',
    ]);
  });

  it('wants one skill from each, and a required one where every requirement names one', () => {
    expect(found(one({ requirements: [{ skill: 'de', limits: [] }] }), at(8, 10, { skill: 'en' }), at(8, 10))).to.eql([
      'task-skill 1',
      'task-skill 1',
    ]);
    expect(found(one(), shift([work('t', 8, 9, { skill: 'en' }), work('t', 9, 10)]))).to.eql(['task-skill 1']);
  });

  it('wants everyone present for the same whole time', () => {
    expect(found(one(), at(8, 11))).to.eql(['task-length 60']);
    expect(found(one(), at(8, 10), at(9, 11))).to.eql(['task-together 1']);
    expect(found(one(), at(8, 10, {}, { absences: [span(9, 16)] }))).to.eql(['task-absence 1']);
  });

  it('splits never, at breaks or freely', () => {
    expect(found(one(), halves(9))).to.eql([]);
    expect(found(one(), halves(10, { breaks: [rest(9)] }))).to.eql(['task-split 1']);
    expect(found(one({ split: 'breaks' }), halves(10, { breaks: [rest(9)] }))).to.eql([]);
    expect(found(one({ split: 'breaks' }), halves(11, { breaks: [rest(9)] }))).to.eql(['task-split 60']);
    expect(found(one({ split: 'freely' }), halves(11))).to.eql([]);
  });

  it('follows a person, but no anonymous duty, from day to day', () => {
    const parts = one({ split: 'freely', end: [max(2880)] }, { days: 2 });
    const twoDays = (who) => [0, 1].map((day) => at(8, 9, {}, { day, ...who }));
    expect(found(parts, ...twoDays({ employee: 'Ann' }))).to.eql([]);
    expect(found(parts, ...twoDays({}))).to.eql(['task-length 60', 'task-length 60', 'task-together 1']);
  });

  it('keeps the hard window, and charges the soft one once', () => {
    const parts = one({ start: [min(540), min(660, 2)], end: [max(900), max(780, 3)] });
    expect(found(parts, at(10, 12), at(10, 12))).to.eql(['task-window $120']);
    expect(found(parts, at(8, 10))).to.eql(['task-window 60', 'task-window $360']);
    expect(found(parts, at(14, 16))).to.eql(['task-window 60', 'task-window $540']);
    expect(found(parts)).to.eql([]);
  });

  it('carries a window round a cycle', () => {
    const parts = one(
      { days: [1], start: [min(1380)], end: [max(2100), max(1980, 1)], requirements: [{ limits: exactly(1) }] },
      { days: 2, cyclic: true },
    );
    // 10:00 on day 0 is 34:00 on day 1.
    expect(found(parts, at(8, 10))).to.eql(['task-window $60']);
  });

  it('wants prerequisites done first', () => {
    const byCover = { covers: [taskCover('t', { prerequisites: ['u'] }), taskCover('u', { task: 'U' })] };
    const byType = {
      covers: [taskCover('t'), byCover.covers[1]],
      types: [taskType('T', { prerequisites: ['U'] }), taskType('U')],
    };
    for (const parts of [byCover, byType]) {
      expect(found(parts, at(10, 12), shift([work('u', 8, 10)]))).to.eql([]);
      expect(found(parts, at(9, 11), shift([work('u', 8, 10)]))).to.eql(['task-prerequisite 60']);
      expect(found(parts, at(9, 11))).to.eql(['task-prerequisite 1']);
    }
  });

  it('keeps other tasks out of the re-acquaintance', () => {
    const parts = {
      covers: [taskCover('t', { split: 'freely' }), taskCover('u')],
      types: [taskType('T', { reacquaintance: 90 })],
    };
    expect(found(parts, shift([work('t', 8, 10), work('u', 11, 13)]))).to.eql(['task-reacquaintance 30']);
    expect(found(parts, shift([work('t', 8, 10), work('u', 12, 14)]))).to.eql([]);
    expect(found(parts, halves(10))).to.eql([]);
  });

  it('wants exactly the fixed tasks of the shift type', () => {
    const fixedTasks = [
      ['start', 60],
      ['clock', 720],
      ['end', 0],
    ].map(([anchor, offset]) => ({ task: 'T', length: 60, anchor, offset }));
    const doing = (...starts) =>
      found(
        { shiftTypes: [shiftType('D', { fixedTasks })] },
        shift(starts.map((hour) => work('T', hour, hour + 1, { fixed: true }))),
      );
    expect(doing(9, 12, 15)).to.eql([]);
    expect(doing(9, 12)).to.eql(['fixed-task 1']);
    expect(doing(9, 10, 12, 15)).to.eql(['fixed-task 1']);
  });

  it('charges a penalised task for each entry, execution and fixed activity', () => {
    const parts = (...penalizedTasks) =>
      one(
        { split: 'freely' },
        {
          pools: [pool('P', { penalizedTasks })],
          shiftTypes: [shiftType('D', { fixedTasks: [{ task: 'U', length: 60, anchor: 'end', offset: 0 }] })],
        },
      );
    const duty = shift([work('t', 8, 9), work('t', 10, 11), work('U', 15, 16, { fixed: true })]);
    expect(scoreOf(parts({ task: 'G', weight: 5 }, { task: 'T', weight: 2 }), duty).cost).to.equal(12);
    expect(found(parts({ task: 'U' }), duty)).to.eql(['penalized-task 1']);
  });

  it('takes free time off pay and contract work time, but not off the work time of break rules', () => {
    const rules = [
      { kind: 'workload', unit: 'WorkTime', limits: [min(480, 1)] },
      { kind: 'length', unit: 'ShiftLength', limits: [min(480)] },
    ];
    const parts = one(
      {},
      {
        types: [taskType('T', { free: true })],
        configurations: [configuration(['B'], { workTime: exactly(420) })],
        contracts: [{ id: 'C', rules }],
        pools: [pool('P', { contracts: ['C'], hourlyCost: 10 })],
      },
    );
    const score = scoreOf(parts, at(8, 10, {}, { employee: 'Ann', breaks: [rest(12)] }));
    expect(score).to.deep.include({ legal: true, paidMinutes: 300, costByRule: { 'paid-hours': 50, workload: 180 } });
  });
});
