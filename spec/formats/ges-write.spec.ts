import { expect } from 'chai';
import fc from 'fast-check';
import { writeGes } from '../../lib/formats/ges/write.js';
import { readProblem } from '../../lib/formats/problem.js';
import { problemsWithActivities } from './ges-activity-arbitraries.js';
import { rosteredEmployees } from './ges-arbitraries.js';
import { hiring, problems } from './ges-problem-arbitraries.js';
import { everyElement, everyRosterElement, ges, timeCover } from './support.js';

const roundTrip = (problem) => void expect(readProblem(writeGes(problem))).to.deep.equal(problem);

describe('writeGes', () => {
  it('loses nothing of a random problem', () => {
    fc.assert(fc.property(problems, roundTrip), { seed: 1, numRuns: 200 });
  });

  for (const cyclic of [false, true]) {
    it(`loses nothing of a random ${cyclic ? 'cyclic roster' : 'roster with history'}`, () => {
      const check = (rest, employees) => {
        const general = { ...rest.general, cyclic, startTime: 0, endTime: 1440, ignoreIndividualRosters: false };
        const problem = { ...rest, general, shifts: { ...rest.shifts, allowBorderShifts: false }, employees };
        roundTrip(problem);
      };
      fc.assert(fc.property(problems, rosteredEmployees(cyclic ? 0 : -3, hiring), check), { seed: 1, numRuns: 60 });
    });
  }

  it('loses nothing of random skills and tasks', () => {
    fc.assert(fc.property(problemsWithActivities, roundTrip), { seed: 1, numRuns: 100 });
  });

  it('loses nothing of the fullest files and the barest', () => {
    for (const file of [everyElement, everyRosterElement, ges()]) roundTrip(readProblem(file));
  });

  it("writes the schema's spelling, with each cover entry on one line", () => {
    expect(writeGes(readProblem(ges({ demands: timeCover({ End: '6:00' }) })))).to.include(
      '<TimeCover><Day>0</Day><StartTime>08:00</StartTime><EndTime>1.06:00</EndTime>' +
        '<Requirements><Min>1</Min></Requirements></TimeCover>',
    );
  });
});
