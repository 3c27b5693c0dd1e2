import { expect } from 'chai';
import { writeGes } from '../../lib/formats/ges/write.js';
import { readProblem } from '../../lib/formats/problem.js';
import { ges, refusalOf, tags } from './support.js';

const GOAL = { IntervalLength: 30, HandleTime: 180, ServiceLevel: 0.8, Within: 20 };
const volumes = (text, day = 0, start = '08:00') => `<Volumes Day="${day}" StartTime="${start}">${text}</Volumes>`;
const file = (lists, goal = {}) => ges({ demands: tags({ Calls: tags({ ...GOAL, ...goal }) + lists }) });

describe('GES calls', () => {
  it('reads runs of intervals, and writes them back without loss', () => {
    const goal = { Shrinkage: 0.3, Patience: 90, MaxMeanWait: 15, MaxOccupancy: 0.85 };
    const given = readProblem(
      file(volumes('12\n 0.333333333333@201.5') + volumes('1e-7', 0, '10:05') + volumes('0', 6), goal),
    );
    expect(given.demands.calls).to.eql({
      intervalLength: 30,
      goal: {
        handleTime: 180,
        level: 0.8,
        within: 20,
        shrinkage: 0.3,
        patience: 90,
        longestMeanWait: 15,
        mostOccupancy: 0.85,
      },
      intervals: [
        { day: 0, start: 480, calls: 12 },
        { day: 0, start: 510, calls: 0.333333333333, handleTime: 201.5 },
        { day: 0, start: 605, calls: 1e-7 },
        { day: 6, start: 480, calls: 0 },
      ],
    });
    expect(readProblem(writeGes(given))).to.eql(given);
  });

  it('refuses faults by line and value', () => {
    const cases = [
      [file(volumes('1 2,5')), /"2,5" at 08:30, which is not a number/],
      [file(volumes('1@0')), /"1@0"/],
      [file(volumes('')), /not a number/],
      [file(volumes('1', 7)), /outside the horizon/],
      [file(volumes('1 1', 6, '23:30')), /after the horizon/],
      [file(volumes('1 1') + volumes('1', 0, '08:30')), /each interval once/],
      [file('', { ServiceLevel: 80 }), /0.25 for 25/],
      [file('', { Shrinkage: 1 }), /out of range/],
      [file('', { Patiense: 1 }), /Did you mean "Patience"/],
    ] as const;
    for (const [text, message] of cases)
      expect(refusalOf(text).message)
        .to.match(/^input:6: /)
        .and.match(message);
  });
});
