import { expect } from 'chai';
import fc from 'fast-check';
import { serving } from '../../lib/web/plan/activities.js';
import { copied, moved, resized } from '../../lib/web/plan/edits.js';
import { coverRates, withCoverWeight, withGoal, withHeads } from '../../lib/web/rules/edits.js';
import { desk, deskDuties } from '../support/bilingual-desk.js';
import { cover, duty, min, pause, shiftType } from '../support/problems.js';

const part = (from, to, what) => ({ start: from * 60, length: (to - from) * 60, ...what });
const agenda = ([{ activities }]) =>
  activities
    .map(({ start, length, skill, task }) => `${task ?? skill} ${start / 60}-${(start + length) / 60}`)
    .join(', ');

describe('editing a plan with activities', () => {
  const [en, es] = [{ skill: 'en' }, { skill: 'es' }];
  const breaks = [pause('L', 720, 60)];
  const split = [duty(480, 480, { breaks, activities: [part(8, 12, en), part(13, 16, es)] })];
  const meeting = [duty(480, 480, { activities: [part(8, 10, es), part(10, 11, { task: 'm' }), part(11, 16, es)] })];
  const fixedTasks = [
    { task: 'a', length: 60, anchor: 'start', offset: 0 },
    { task: 'c', length: 60, anchor: 'clock', offset: 600 },
    { task: 'z', length: 60, anchor: 'end', offset: 0 },
  ];
  const types = [shiftType('D', { fixedTasks })];
  const fixed = (task, hour) => part(hour, hour + 1, { task, fixed: true });
  const anchored = [
    duty(480, 480, { breaks, activities: [fixed('a', 8), fixed('c', 10), part(13, 15, es), fixed('z', 15)] }),
  ];

  it('moves and stretches skills with the shift', () => {
    expect(agenda(moved(split, { duty: 0 }, 60, 60))).to.equal('en 9-13, es 14-17');
    expect(agenda(resized(split, 0, 120, 60))).to.equal('en 8-12, es 13-18');
    expect(agenda(resized(split, 0, -180, 60))).to.equal('en 8-12');
    expect(copied(split, 0)[1].activities).to.eql(split[0].activities);
  });

  it('cuts skills round a moved break', () => {
    expect(agenda(moved(split, { duty: 0, pause: 0 }, -60, 60))).to.equal('en 8-11, es 12-16');
    expect(agenda(moved(split, { duty: 0, pause: 0 }, -180, 60))).to.equal('en 8-9, en 10-13, es 13-16');
  });

  it('leaves a shared task at its time while the shift holds it', () => {
    expect(agenda(moved(meeting, { duty: 0 }, 60, 60))).to.equal('es 9-10, m 10-11, es 11-17');
    expect(agenda(moved(meeting, { duty: 0 }, 180, 60))).to.equal('es 11-13, m 13-14, es 14-19');
    expect(agenda(resized(meeting, 0, -420, 60))).to.equal('es 8-10, m 10-11');
  });

  it('keeps fixed tasks on their anchors, and stops before they collide', () => {
    expect(agenda(resized(anchored, 0, 60, 60, types))).to.equal('a 8-9, c 10-11, es 13-16, z 16-17');
    expect(agenda(moved(anchored, { duty: 0 }, 300, 60, types))).to.equal('a 9-10, c 10-11, es 14-16, z 16-17');
  });

  it('keeps activities apart and inside the shift through any edits', () => {
    const edits = fc.array(fc.tuple(fc.nat(2), fc.integer({ min: -8, max: 8 })));
    const holds = fc.property(fc.constantFrom(split, meeting, anchored), edits, (start, steps) => {
      let duties = start;
      for (const [kind, hours] of steps) {
        const target = { duty: 0, pause: kind === 1 && start[0].breaks.length > 0 ? 0 : undefined };
        duties = kind === 2 ? resized(duties, 0, hours * 60, 60, types) : moved(duties, target, hours * 60, 60, types);
      }
      const [{ activities, start: from, length }] = duties;
      const times = [from, ...activities.flatMap((own) => [own.start, own.start + own.length]), from + length];
      expect(times).to.eql(times.toSorted((a, b) => a - b));
      expect(activities.filter(({ task }) => task)).to.have.length(
        start[0].activities.filter(({ task }) => task).length,
      );
    });
    fc.assert(holds, { seed: 1 });
  });

  it('changes the skill of one stretch', () => {
    expect(agenda([serving(deskDuties[0], part(8, 9), '<es>')])).to.equal('<es> 8-9, <es> 10-11, intro 11-12');
    expect(agenda([serving(split[0], part(9, 10), 'es')])).to.equal('en 8-9, es 9-10, en 10-12, es 13-16');
  });
});

describe('the forms on a problem with skills', () => {
  const squared = { ...min(2, 10), function: 'Quadratic' };
  const timeCover = [
    { ...cover(480, 600, [min(1, 10)]), skill: 'en' },
    { ...cover(600, 720, [squared]), skill: 'en' },
    { ...cover(480, 720, [min(3, 10)]), skill: '<es>' },
  ];
  const mixed = { ...desk, demands: { ...desk.demands, timeCover } };
  const limits = ({ demands }) => demands.timeCover.map((own) => [own.skill, ...own.limits]);

  it('changes the demand of one skill, and keeps functions and tasks', () => {
    const changed = withHeads(mixed, 0, 1440, (heads) => heads + 1, 'en');
    expect(limits(changed)).to.eql([
      ['en', min(2, 10)],
      ['en', { ...squared, value: 3 }],
      ['<es>', min(3, 10)],
    ]);
    expect(changed.demands.taskCover).to.eql(desk.demands.taskCover);
  });

  it('keeps equal weights of other skills and functions apart', () => {
    const changed = withCoverWeight(mixed, coverRates(mixed, 'min')[0], 4);
    expect(limits(changed)).to.eql([
      ['en', min(1, 4)],
      ['en', squared],
      ['<es>', min(3, 10)],
    ]);
  });

  it('keeps the tasks under a new service goal, and never merges skills', () => {
    const goal = { level: 0.8, within: 20, handleTime: 180, shrinkage: 0 };
    const calls = { goal, intervalLength: 60, intervals: [{ day: 0, start: 480, calls: 50 }] };
    const changed = (covers) =>
      withGoal({ ...desk, demands: { ...desk.demands, timeCover: covers, calls } }, 'level', 0.9);
    expect(changed([cover(480, 540, [min(1, 10)])]).demands.taskCover).to.eql(desk.demands.taskCover);
    expect(changed(desk.demands.timeCover).demands.timeCover).to.include.deep.members(desk.demands.timeCover);
  });
});
