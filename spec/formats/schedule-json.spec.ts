import { expect } from 'chai';
import { readDuties, writeSchedule } from '../../lib/formats/schedule-json.js';
import { refusalOf, warningsOf } from './support.js';

const early = { day: 0, type: 'E', start: 480, length: 240 };
const night = {
  ...{ day: 6, type: 'N "x"', start: 1320, length: 480, pool: 'P', employee: 'P-1' },
  breaks: [{ type: 'Meal', start: 1560, length: 30, pinned: true }],
  activities: [
    { start: 1350, length: 15, task: 'Handover', fixed: true },
    { start: 1365, length: 60, skill: 'French', task: 'Training-2' },
    { start: 1425, length: 200, skill: 'German' },
  ],
  absences: [{ start: 1320, length: 25 }],
  pinned: true,
};
const file = (...duties) => JSON.stringify({ format: 'shiftwright-schedule', version: 1, duties });

describe('the schedule file', () => {
  const duties = [{ ...early, breaks: [] }, night];
  const result = { status: 'feasible', cost: 2.5, bound: null } as const;

  it('is JSON with a format, a version and one duty on each line', () => {
    for (const written of [duties, []]) {
      const text = writeSchedule({ ...result, duties: written });
      expect(JSON.parse(text)).to.deep.equal({
        format: 'shiftwright-schedule',
        version: 1,
        ...result,
        duties: written,
      });
      expect(text.match(/^ +\{"day".*\},?$/gm) ?? []).to.have.length(written.length);
    }
  });

  it('gives back the duties written, in any encoding', () => {
    const text = writeSchedule({ ...result, duties });
    expect(readDuties(text)).to.deep.equal(duties);
    expect(readDuties(Buffer.from(`\uFEFF${text}`, 'utf16le'))).to.deep.equal(duties);
  });

  it('needs only duties, and takes null for absent', () => {
    expect(readDuties(JSON.stringify({ duties: [{ ...early, employee: null }] }))).to.deep.equal([duties[0]]);
  });

  it('warns once of an unknown field', () => {
    const warnings = warningsOf(file({ ...early, brakes: [] }, { ...early, brakes: [] }), readDuties);
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.match(/Duty 1 .*"brakes"/);
  });

  const faults = {
    'an empty file': ['', /empty/],
    'a problem': ['<SchedulingHorizon/>', /XML/],
    'broken JSON': ['{\n"duties": [],\n}', /^input:3: .*not valid JSON/],
    'a bare list': ['[]', /The schedule is a list/],
    'no duties': ['{}', /no "duties"/],
    'another format': ['{"format": "other", "duties": []}', /"other"/],
    'a newer version': ['{"version": 2, "duties": []}', /version 2/],
    'a clock time': [file(early, { ...early, start: '08:00' }), /Duty 2 has "start": "08:00".*minutes/],
    'a negative day': [file({ ...early, day: -1 }), /"day": -1/],
    'an empty shift': [file({ ...early, length: 0 }), /"length": 0/],
    'a break without a type': [
      file({ ...early, breaks: [{ start: 1, length: 1 }] }),
      /Break 1 of duty 1 has no "type"/,
    ],
    'an empty absence': [
      file({ ...early, absences: [{ start: 480, length: 0 }] }),
      /Absence 1 of duty 1 .*"length": 0/,
    ],
    'a pin in words': [file({ ...early, pinned: 'yes' }), /"pinned": "yes".*true or false/],
    'an activity without times': [file({ ...early, activities: [{}] }), /Activity 1 of duty 1 has no "start"/],
    'a fixed activity without a task': [
      file({ ...early, activities: [{ start: 480, length: 30, fixed: true }] }),
      /Activity 1 of duty 1 has no "task"/,
    ],
  };
  for (const [fault, [text, message]] of Object.entries(faults)) {
    it(`refuses ${fault}`, () => expect(refusalOf(text, readDuties).message).to.match(message as RegExp));
  }
});
