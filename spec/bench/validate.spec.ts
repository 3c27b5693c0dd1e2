import { expect } from 'chai';
import { faultsOf, replanFaultsOf } from '../../bench/validate.js';
import type { Schedule } from '../../models/schedule.js';
import { breakType, configuration, cover, duty, pause, problem, target } from '../support/problems.js';

describe('benchmark: validation', () => {
  const morning = problem({
    breakTypes: [breakType('Rest')],
    configurations: [configuration(['Rest'])],
    timeCover: [cover(480, 720, target(1))],
  });
  const restAt = (start: number, length = 60) => [duty(480, 240, { breaks: [pause('Rest', start, length)] })];
  // The hour of the break is uncovered, at 10.
  const sound: Schedule = { status: 'feasible', cost: 10, bound: 0, duties: restAt(540) };

  it('accepts a sound result', () => expect(faultsOf(morning, sound, 0)).to.eql([]));

  const faults: [Partial<Schedule>, RegExp][] = [
    [{ cost: 8 }, /claims 8 but costs 10/],
    [{ bound: 5 }, /bound 5 above the known cost 0/],
    [{ status: 'optimal' }, /called optimal/],
    [{ duties: [{ ...sound.duties[0], type: 'X' }] }, /hard rule shift-type/],
  ];
  for (const [change, message] of faults) {
    it(`finds ${message}`, () => expect(faultsOf(morning, { ...sound, ...change }, 0).join()).to.match(message));
  }

  it('finds a new plan that changes the past or costs more', () => {
    const at = (minute: number, schedule: Schedule) =>
      replanFaultsOf(morning, restAt(600), schedule, { day: 0, minute });
    expect(at(540, sound)).to.eql([]);
    expect(at(541, sound).join()).to.match(/the past/);
    expect(at(480, { ...sound, cost: 20, duties: restAt(540, 120) }).join()).to.match(/costs more/);
  });
});
