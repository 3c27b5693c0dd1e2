import { expect } from 'chai';
import { segmentsOf } from '../../lib/score/activities/segments.js';
import { breakType, cover, max, min, pool } from '../support/problems.js';
import {
  found,
  rest,
  scoreOf,
  serve,
  shift,
  skill,
  span,
  taskCover,
  taskType,
  withActivities,
  work,
} from './activity-builders.js';

const asks = (id, limits = [], from = 8, to = 16) => ({ ...cover(from * 60, to * 60, limits), skill: id });
const staff = (contract, parts = {}) => ({
  contracts: [
    { id: 'Base', ...contract },
    { id: 'C', extends: 'Base' },
  ],
  pools: [pool('P', { contracts: ['C'] })],
  ...parts,
});
const skills = ['en', 'de', 'fr'];
const covers = [taskCover('t', { split: 'freely' }), taskCover('t2')];

describe('score: segments', () => {
  it('cuts at breaks and fills holes with the first own skill in demand', () => {
    const duty = shift([work('t', 13, 15, { skill: 'fr' }), serve('en', 9, 12), serve('de', 8, 9)], {
      breaks: [rest(10)],
    });
    expect(
      segmentsOf(withActivities(staff({ skills: ['fr', 'en'] }, { covers, timeCover: [asks('en')] })), duty),
    ).to.eql([
      serve('de', 8, 9),
      serve('en', 9, 10),
      serve('en', 11, 13),
      work('t', 13, 15, { skill: 'fr', taskType: 'T' }),
      serve('en', 15, 16),
    ]);
    expect(segmentsOf(withActivities(), shift([serve('de', 8, 9)]))).to.eql([serve('de', 8, 9), span(9, 16)]);
  });

  it('refuses activities that are misplaced or unknown', () => {
    const messages = (...activities) =>
      scoreOf({ covers }, shift(activities, { breaks: [rest(12)] })).violations.map(({ message }) => message);
    expect(messages(serve('en', 7, 9))).to.eql(['the activity leaves the shift']);
    expect(messages(serve('en', 8, 8.5))).to.eql(['the activity must fill one or more whole 60-minute slots']);
    expect(messages(serve('en', 8, 14), serve('de', 13, 15))).to.eql(['the activity overlaps an earlier one']);
    expect(messages(span(8, 9))).to.eql(['the activity must name a skill or a task']);
    expect(messages(serve('it', 8, 9))).to.eql(['the problem has no skill "it"']);
    expect(messages(work('T', 8, 9))).to.eql(['the problem has no TaskCover "T"']);
    expect(messages(work('t', 8, 9, { fixed: true }))).to.eql(['the problem has no task type "t"']);
    expect(messages(work('t', 11, 13))).to.eql(['the task overlaps a break']);
    expect(messages(work('t', 13, 15))).to.eql([]);
  });
});

describe('score: skills', () => {
  const standIns = [
    skill('en', { skill: 'de', weight: 1 }),
    skill('de', { skill: 'it' }),
    skill('fr', { skill: 'de', weight: 100, function: 'Constant' }),
    skill('it'),
  ];
  const parts = staff({ skills: ['en', 'fr'] }, { skills: standIns, covers });

  it('bars a skill that is neither own nor borrowed, unless no staff is listed', () => {
    expect(found(parts, shift([serve('it', 8, 10)]))).to.eql(['skill 120']);
    expect(found(parts, shift([work('t', 8, 10, { skill: 'it' })]))).to.eql(['skill 120']);
    expect(found({ skills: standIns }, shift([serve('it', 8, 10)]))).to.eql([]);
    expect(found(staff({ skills: ['de'] }, { skills: standIns }), shift([serve('it', 8, 10)]))).to.eql([]);
  });

  it('charges the cheapest way to stand in, for each stretch and each task', () => {
    const duty = shift([serve('de', 8, 9), serve('en', 9, 10), serve('de', 10, 14)], { breaks: [rest(12)] });
    expect(found(parts, duty)).to.eql(['stand-in $60', 'stand-in $100']);
    expect(found(parts, shift([work('t', 8, 9, { skill: 'de' }), work('t', 11, 12, { skill: 'de' })]))).to.eql([
      'stand-in $100',
    ]);
  });

  it('counts cover by the skill served, off tasks, breaks, absences and re-acquaintance', () => {
    const duty = shift([work('t', 8, 10, { skill: 'en' }), serve('de', 12, 16)], {
      breaks: [rest(12)],
      absences: [span(15, 16)],
    });
    const { working, workingBySkill, violations, cost } = scoreOf(
      {
        covers,
        types: [taskType('T', { reacquaintance: 10 })],
        breakTypes: [breakType('B', { reacquaintance: 5 })],
        timeCover: [asks('de', [min(1, 3)], 14), asks('en', [max(0, 7)])],
      },
      duty,
    );
    expect(working.slice(8, 16)).to.eql([0, 0, 0, 1, 0, 0, 1, 0]);
    expect(workingBySkill.map((one) => [one.skill, one.working.slice(8, 16).join('')])).to.eql([
      ['en', '00010000'],
      ['de', '00000010'],
    ]);
    expect(violations[0].place).to.eql({ day: 0, start: 900, end: 960, skill: 'de' });
    expect(cost).to.equal(10);
  });

  it('counts for a shift cover those who serve its skill and no other', () => {
    const shiftCover = [{ shiftTypes: 'D', skill: 'en', days: [0], limits: [min(5, 1)] }];
    const duties = [[], [work('t', 8, 10, { skill: 'de' })], [serve('de', 8, 9)], [serve('de', 8, 16)]].map((some) =>
      shift(some),
    );
    expect(found({ shiftCover, covers }, ...duties)).to.eql(['shift-cover $3']);
  });
});

describe('score: stretches and switches', () => {
  const under = (contract, duty) => found(staff({ skills, ...contract }, { covers }), duty);
  const tasks = shift([serve('en', 8, 9), work('t', 9, 11, { skill: 'en' }), work('t2', 12, 14)], {
    breaks: [rest(11)],
  });

  it('runs a stretch across breaks, absences and executions, but not across idle time', () => {
    const stretches = [{ limits: [max(60)] }];
    const duty = shift([serve('en', 8, 10), serve('en', 11, 12), serve('en', 13, 15)], {
      breaks: [rest(10)],
      absences: [span(8, 9)],
    });
    expect(under({ stretches }, duty)).to.eql(['stretch 120', 'stretch 60']);
    expect(under({ stretches }, tasks)).to.eql(['stretch 180']);
    expect(under({ allowWorkSwitches: false }, duty)).to.eql([]);
  });

  it('selects stretches by skill, task type or group', () => {
    const selecting = (selector) => under({ stretches: [{ ...selector, limits: [min(300, 1)] }] }, tasks);
    expect(selecting({ skill: 'en' })).to.eql(['stretch $240']);
    expect(selecting({ task: 'G' })).to.eql(['stretch $60']);
    expect(selecting({ task: 'U' })).to.eql([]);
  });

  it('counts changes of label', () => {
    const duty = shift([
      serve('en', 8, 9),
      serve('de', 10, 11),
      work('t', 11, 13, { skill: 'de' }),
      serve('de', 13, 14),
    ]);
    expect(under({ workSwitches: [max(1, 5)], allowWorkSwitches: false }, duty)).to.eql([
      'work-switches $10',
      'work-switches 3',
    ]);
    expect(under({ workSwitches: [min(1)] }, shift(undefined))).to.eql(['work-switches 1']);
  });
});

describe('score: pre-assigned activities', () => {
  const ann = (activities, contract = {}, parts = {}, more = {}) => ({
    covers,
    contracts: [{ id: 'C', skills: ['en'], ...contract }],
    named: [
      {
        id: 'Ann',
        contracts: ['C'],
        shifts: [{ type: 'D', day: 0, start: 480, end: 960, extend: 'None', breaks: [], activities }],
        ...more,
      },
    ],
    ...parts,
  });
  const hers = (activities, parts = {}) => shift(activities, { employee: 'Ann', ...parts });

  it('wants a skill in all its time outside breaks, and excuses only that time', () => {
    const parts = ann([serve('de', 9, 12)]);
    expect(found(parts, hers([serve('de', 9, 10), serve('de', 11, 12)], { breaks: [rest(10)] }))).to.eql([]);
    expect(found(parts, hers([serve('de', 8, 12)]))).to.eql(['skill 60']);
    expect(found(parts, hers([]))).to.eql(['pre-assignment 1']);
  });

  it('excuses a task from its window, its skills and a ban', () => {
    const given = [work('t', 8, 10, { skill: 'fr' })];
    const late = [
      taskCover('t', {
        start: [min(600)],
        requirements: [
          { skill: 'en', limits: [] },
          { skill: 'de', limits: [] },
        ],
      }),
    ];
    const parts = ann(given, {}, { covers: late }, { penalizedTasks: [{ task: 'T' }, { task: 'T', weight: 4 }] });
    expect(found(parts, hers(given))).to.eql(['penalized-task $4']);
    expect(found(parts, hers([]))).to.eql(['pre-assignment 1']);
  });

  it('excuses their stretches, and switches as far as they force them', () => {
    const given = [serve('en', 8, 9), serve('de', 9, 10)];
    const parts = ann(given, { skills, allowWorkSwitches: false, stretches: [{ limits: [min(180)] }] });
    expect(found(parts, hers(given))).to.eql([]);
    expect(found(parts, hers([...given, serve('fr', 10, 11)]))).to.eql(['stretch 120', 'work-switches 1']);
  });

  it('excuses a fixed shift task that they overlap', () => {
    const shiftTypes = [
      { ...withActivities().shifts.types[0], fixedTasks: [{ task: 'T', length: 60, anchor: 'start', offset: 0 }] },
    ];
    const given = [work('U', 8, 9, { fixed: true })];
    expect(found(ann(given, {}, { shiftTypes }), hers(given))).to.eql([]);
    expect(found(ann([], {}, { shiftTypes }), hers([]))).to.eql(['fixed-task 1']);
  });

  it("excuses a skill's maximum only for time with no choice of skill", () => {
    const timeCover = [asks('en', [max(0)])];
    expect(found(ann([], {}, { timeCover }), hers([]))).to.eql([]);
    expect(found(ann([serve('en', 8, 11)], { skills }, { timeCover }), hers([serve('en', 8, 11)]))).to.eql([
      'over-cover 5',
    ]);
  });
});
