import { expect } from 'chai';
import { readProblem } from '../../lib/formats/problem.js';
import { between, max, min } from '../support/problems.js';
import { configurations, ges, refusalOf, tags, warningsOf, WEEK } from './support.js';

describe('GES: break extensions', () => {
  const cap = (children, general = WEEK) => ges({ general, breaks: tags({ SimultaneousBreaks: tags(children) }) });
  const capsOf = (children, general = WEEK) => readProblem(cap(children, general)).breaks.simultaneous;

  it('reads a clock window across midnight, and the work since the start', () => {
    const limits = tags({ MinStartTime: '23:00', MaxStartTime: '1:00', MaxEndTime: '1:30', MaxWorkSinceStart: '6:00' });
    const [type] = readProblem(ges({ breaks: tags({ BreakTypes: `<BreakType ID="Meal">${limits}</BreakType>` }) }))
      .breaks.types;
    expect(type).to.deep.include({ startTime: between(1380, 1500), endTime: [max(1530)], workSinceStart: [max(360)] });
  });

  it('reads net working time as a condition and as a limit', () => {
    const breaks = configurations(
      `${tags({ ShiftFilter: tags({ MinWorkTime: 361 }) })}<MaxWorkTime weight="2">10:00</MaxWorkTime>`,
    );
    const [{ filter, workTime }] = readProblem(ges({ breaks })).breaks.configurations;
    expect([filter.workTime, workTime]).to.eql([[min(361)], [max(600, 2)]]);
  });

  it('caps simultaneous breaks always, or on the days and times given', () => {
    expect(capsOf({ Max: 2 })).to.eql([
      { days: [0, 1, 2, 3, 4, 5, 6], start: 0, end: 1440, count: [max(2)], fraction: [] },
    ]);
    expect(capsOf({ WeekDay: 'Friday', StartTime: '22:00', EndTime: '6:00', MaxFraction: 0.25 })).to.eql([
      { days: [4], start: 1320, end: 1800, count: [], fraction: [max(0.25)] },
    ]);
  });

  it('takes always to include a horizon past the last midnight', () => {
    expect(capsOf({ Max: 2 }, WEEK + tags({ EndTime: '1.06:00' }))[1]).to.deep.include({
      days: [6],
      start: 1440,
      end: 1800,
    });
  });

  const faults = {
    'a minimum': [{ Min: 1 }, /takes no <Min>/],
    'a minimum share': [{ Max: 1, MinFraction: 0.1 }, /takes no <MinFraction>/],
    'no limit': [{ Day: 0 }, /sets no limit/],
    'a misspelt limit': [{ MaxFractoin: 0.1 }, /Did you mean "MaxFraction"/],
    'a time off the slots': [{ StartTime: '8:05', Max: 1 }, /15-minute slot/],
    'an empty interval': [{ StartTime: '24:00', Max: 1 }, /not before 24:00/],
  } as const;
  for (const [fault, [children, message]] of Object.entries(faults)) {
    it(`refuses a cap with ${fault}`, () =>
      expect(refusalOf(cap(children)).message)
        .to.match(/^input:4: /)
        .and.match(message));
  }

  it('warns of filters on working time only where a duty can match both', () => {
    const overlap = (first, second, rest = '') => {
      const breaks = configurations(tags({ ShiftFilter: tags(first) }), tags({ ShiftFilter: tags(second) }) + rest);
      return warningsOf(ges({ breaks })).length > 0;
    };
    const rests = (total) =>
      tags({ BreakSet: '<Break>Rest</Break>', MinTotalBreakTime: total, MaxTotalBreakTime: total });
    expect(overlap({ MaxWorkTime: 360 }, { MinWorkTime: 361 })).to.equal(false);
    expect(overlap({ MaxWorkTime: 360 }, { MinWorkTime: 360 })).to.equal(true);
    expect(overlap({ MaxShiftLength: 360 }, { MinWorkTime: 361 })).to.equal(false);
    expect(overlap({ MaxShiftLength: 375 }, { MinWorkTime: 360 }, rests(30))).to.equal(false);
    expect(overlap({ MaxWorkTime: 360 }, { MinShiftLength: 420 }, rests(45))).to.equal(false);
    expect(overlap({ MaxWorkTime: 360 }, { MinShiftLength: 420 }, rests(60))).to.equal(true);
  });
});
