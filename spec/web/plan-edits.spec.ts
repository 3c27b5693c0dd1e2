import { expect } from 'chai';
import { dayRows } from '../../lib/report/day-rows.js';
import { evaluate } from '../../lib/score/evaluate.js';
import { neighbour } from '../../lib/web/plan/commands.js';
import { copied, editedSchedule, moved, pinCount, pinToggled, resized, unpinned } from '../../lib/web/plan/edits.js';
import { duty, fixedShift, pause, problem } from '../support/problems.js';

describe('editing a plan', () => {
  const duties = [duty(480, 480, { breaks: [pause('rest', 600, 15), pause('lunch', 720, 30)] }), duty(540, 240)];
  const starts = ([first]) => [first.start, ...first.breaks.map(({ start }) => start)];

  it('moves and pins a break, inside its shift', () => {
    const edited = moved(duties, { duty: 0, pause: 1 }, 600, 15);
    expect(starts(edited)).to.eql([480, 600, 930]);
    expect(edited[0].breaks.map(({ pinned }) => pinned)).to.eql([undefined, true]);
    expect(moved(edited, { duty: 0, pause: 1 }, 15, 15)).to.equal(edited);
  });

  it('moves a shift with its breaks, and keeps it on its day', () => {
    expect(starts(moved(duties, { duty: 0 }, 30, 15))).to.eql([510, 630, 750]);
    expect(moved(duties, { duty: 0 }, -600, 15)[0]).to.include({ start: 0, pinned: true });
  });

  it('shortens a shift no further than its last break', () => {
    expect(resized(duties, 0, -480, 15)[0]).to.include({ length: 270, pinned: true });
  });

  it('copies a shift without its person and their absences', () => {
    const named = duty(480, 60, { employee: 'Ann', absences: [{ start: 480, length: 15 }] });
    expect(copied([named], 0)[1]).to.eql({ ...duty(480, 60), pinned: true });
  });

  it('frees one break of a pinned shift, and then everything', () => {
    const edited = pinToggled(pinToggled(duties, { duty: 0 }), { duty: 0, pause: 0 });
    expect([edited[0].pinned, ...edited[0].breaks.map(({ pinned }) => pinned)]).to.eql([undefined, undefined, true]);
    expect(pinCount(edited)).to.equal(1);
    expect(unpinned(edited)).to.eql(duties);
  });

  it('keeps the bound only while the plan is legal', () => {
    const score = evaluate(problem({ types: [fixedShift('early', 480, 480)] }), { duties: [] });
    expect(editedSchedule([], { ...score, legal: true }, 0)).to.include({ status: 'feasible', bound: 0 });
    expect(editedSchedule([], { ...score, legal: false }, 0)).to.include({ status: 'violated', bound: null });
  });

  it('walks through shifts and breaks, and stops at the edges', () => {
    const rows = dayRows(problem({}), duties).get(0);
    expect(neighbour(rows, { duty: 0 }, 0, 1)).to.eql({ duty: 0, pause: 0 });
    expect(neighbour(rows, { duty: 0, pause: 1 }, 0, 1)).to.eql({ duty: 0, pause: 1 });
    expect(neighbour(rows, { duty: 0, pause: 1 }, 1, 0)).to.eql({ duty: 1 });
    expect(neighbour(rows, { duty: 0 }, -1, 0)).to.eql({ duty: 0 });
  });
});
