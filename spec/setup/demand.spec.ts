import { expect } from 'chai';
import { restaffed, withDemand } from '../../lib/setup/demand.js';
import { newProblem } from '../../lib/setup/new-problem.js';
import { InputError } from '../../models/input-error.js';
import { cover, max, min, problem, shiftType, target } from '../support/problems.js';
import { halfHoursOfCalls, hourly } from '../support/tables.js';

const limitsAt = ({ demands }, hour, day = 0) =>
  demands.timeCover.find(({ days, start, end }) => days.includes(day) && start <= hour * 60 && hour * 60 < end).limits;

describe('other demand', () => {
  const timeCover = [cover(480, 600, target(3, 7, 2))];

  it("takes the table's horizon, keeps the weights and closes the other hours", () => {
    const table = hourly(
      [
        [0, 6, 9, 5],
        [1, 6, 7, 0],
      ],
      { startDate: '2025-03-05', firstWeekDay: 2 },
    );
    const given = withDemand(problem({ timeCover }), table);
    expect(given.general).to.include({ days: 2, startDate: '2025-03-05', firstWeekDay: 2 });
    expect([limitsAt(given, 6), limitsAt(given, 3), limitsAt(given, 6, 1)]).to.eql([
      target(5, 7, 2),
      [max(0)],
      [max(0, 2)],
    ]);
  });

  it('keeps limits at their distance from the demand, or at their value', () => {
    const limits = (heads) => [min(1), min(heads, 5), min(heads - 2, 20), max(heads + 1, 1)];
    const before = problem({ timeCover: [cover(0, 60, limits(4)), cover(60, 120, limits(9))] });
    expect(limitsAt(withDemand(before, hourly([[0, 8, 9, 6]])), 8)).to.eql(limits(6));
  });

  it('moves rules with their weekdays, and keeps a cycle a whole week', () => {
    const before = problem({ days: 7, cyclic: true, shiftTypes: [shiftType('D', { validDays: [5, 6] })] });
    const given = withDemand(before, hourly([[0, 8, 9, 1]], { firstWeekDay: 4 }));
    expect([given.general.days, given.shifts.types[0].validDays]).to.eql([7, [1, 2]]);
  });

  it('repeats a table of times alone on every day', () => {
    const given = withDemand(problem({ days: 3, timeCover }), hourly([[0, 8, 9, 4]], { firstWeekDay: undefined }));
    expect(limitsAt(given, 8, 2)).to.eql(target(4, 7, 2));
  });

  it('gives a slot its highest need, and warns of that and of demand that no shift reaches', () => {
    const warnings: string[] = [];
    const before = problem({ shiftTypes: [shiftType('D', { start: [min(540)] })] });
    const table = { ...halfHoursOfCalls(2, 6, 1, 1), kind: 'heads' as const };
    expect(limitsAt(withDemand(before, table, {}, { onWarning: (text) => warnings.push(text) }), 8)[0].value).to.equal(
      6,
    );
    expect(warnings.join()).to.match(/highest need.*1:00 hours with demand, the first at Monday 08:00/);
  });

  it('refuses what cannot be carried over', () => {
    const table = hourly([
      [0, 8, 9, 1],
      [1, 8, 9, 1],
    ]);
    const refusal = (parts) => expect(() => withDemand(problem(parts), table)).to.throw(InputError);
    refusal({ timeCover: [...timeCover, cover(600, 660, target(2, 50))] }).and.match(/10:00.*other limits or weights/);
    refusal({ timeCover: [...timeCover, cover(0, 1440, [max(9)])] }).and.match(/no minimum/);
    refusal({ days: 14, shiftTypes: [shiftType('D', { validDays: [3] })] }).and.match(/ValidDays.*week to week/);
    refusal({ shiftTypes: [shiftType('D', { employeeLimits: [{ limits: [max(4)] }] })] }).and.match(/EmployeeLimits/);
    refusal({ days: 7, shiftCover: [{ shiftTypes: 'D', days: [6], limits: [min(1)] }] }).and.match(/ShiftCover/);
  });
});

describe('a problem from calls', () => {
  // 100 calls of 180 s in half an hour need 14 agents, or 20 with 30 % shrinkage.
  const before = newProblem(halfHoursOfCalls(50, 50), { goal: { handleTime: 180, shrinkage: 0.3 }, underWeight: 9 });

  it('staffs other calls for the same goal, and forgets its calls for head counts', () => {
    expect(limitsAt(withDemand(before, halfHoursOfCalls(100)), 8)).to.eql(target(20, 9, 1));
    expect(limitsAt(withDemand(before, halfHoursOfCalls(100), { shrinkage: 0 }), 8)[0].value).to.equal(14);
    expect(withDemand(before, hourly([[0, 8, 9, 1]])).demands.calls).to.equal(undefined);
  });

  it('is staffed afresh for another goal', () => {
    expect(restaffed(before, {})).to.eql(before);
    // Half the calls at twice the times are the same queue.
    expect(limitsAt(restaffed(before, { handleTime: 360, within: 40 }), 8)[0].value).to.equal(20);
    expect(() => restaffed(problem(), {})).to.throw(InputError, '<Calls>');
  });

  it("scales the intervals' own handle times, and keeps closed hours closed", () => {
    const table = hourly(
      [
        [0, 8, 10, 10],
        [1, 8, 9, 10],
        [1, 10, 11, 10],
        [2, 8, 11, 10],
      ],
      { kind: 'calls' },
    );
    const rows = table.rows.map((row) => ({ ...row, handleTime: row.day === 0 ? 100 : 240 }));
    const given = restaffed(newProblem({ ...table, rows }, { closeGaps: true }), { handleTime: 300 });
    // The mean was 200 s.
    expect(given.demands.calls?.intervals.slice(1, 3).map(({ handleTime }) => handleTime)).to.eql([150, 360]);
    expect(limitsAt(given, 9, 1)).to.eql([max(0)]);
  });
});
