import { expect } from 'chai';
import fc from 'fast-check';
import { readProblem } from '../../lib/formats/problem.js';
import { InputError } from '../../models/input-error.js';
import { configurations, everyElement, everyRosterElement, ges, refusalOf, tags, timeCover, WEEK } from './support.js';

const general = (content) => [ges({ general: content }), 2];
const type = (content) => [ges({ type: content }), 3];
const shifts = (content) => [ges({ shifts: content }), 3];
const configuration = (content) => [ges({ breaks: configurations(content) }), 4];
const employees = (content) => [ges({ employees: content }), 5];
const cover = (children) => [ges({ demands: timeCover(children) }), 6];

const CYCLE = `${WEEK}<CyclicSchedule>Cyclic</CyclicSchedule>`;

describe('refusing GES', () => {
  // Each case gives the text, the line at fault, and what the message must say.
  const cases = {
    'a misspelt element': [...type(tags({ MinLenght: 60 })), /<MinLenght> is unknown.*Did you mean "MinLength"/],
    'a misspelt required element': [...general(tags({ PeriodLenght: 7 })), /Did you mean "PeriodLength"/],
    'a misspelt weight': [...type('<MinLength Weight="1">60</MinLength>'), /"Weight".*Did you mean "weight"/],
    'a misspelt ID attribute': [...employees('<Contracts><Contract id="C"/></Contracts>'), /Did you mean "ID"/],
    'an element inside a value': [...type('<Name>a<b/></Name>'), /<b> is unknown in <Name>/],
    'a repeated element': [...general(WEEK + tags({ PeriodLength: 5 })), /as well as <PeriodLength> on line 2/],
    'both spellings at once': [...cover({ StartTime: '8:00' }), /<StartTime> as well as <Start>/],
    'two day selectors': [...cover({ WeekDay: 'Monday' }), /one <Days>/],
    'stray text': [ges({ demands: '\n\nsoon' }), 8, /stray text "soon"/],
    'days as text': [...type(tags({ ValidDays: '0-4' })), /"0-4".*<StartDay>/],
    'an unknown skill': [...cover({ Requirements: '<Skill>German</Skill>' }), /"German", which names no skill/],
    'a penalty function without a weight': [
      ...type('<MinLength function="Quadratic">60</MinLength>'),
      /"Quadratic".*needs a weight/,
    ],
    'an unknown penalty function': [
      ...type('<MinLength weight="1" function="Quadratik">60</MinLength>'),
      /Did you mean "Quadratic"/,
    ],
    'a negative weight': [...cover({ Requirements: '<Min weight="-1">1</Min>' }), /"-1", which is negative/],
    'an empty weight': [...cover({ Requirements: '<Min weight="">1</Min>' }), /not a number/],
    'a decimal comma': [...cover({ Requirements: '<Min weight="0,5">1</Min>' }), /"0,5".*decimal point/],
    'half a person': [...cover({ Requirements: '<Min>1.5</Min>' }), /not a whole number/],
    'a thousands point': [...cover({ Requirements: '<Min>1.000</Min>' }), /ambiguous/],
    'an impossible time': [...cover({ End: '9:75' }), /"9:75", which is not a time/],
    'a time without its colon': [...cover({ End: '0900' }), /"0900", which is not a time/],
    'cover off the slots': [...cover({ End: '9:10' }), /15-minute slot.*to 5/],
    'an end before the start': [...cover({ End: '0.07:00' }), /not after the start/],
    'a day past the horizon': [...cover({ Day: 7 }), /from 0 to 6/],
    'a date without a calendar': [...cover({ Day: '2024-01-01' }), /Add <StartDate>/],
    'an open range of days': [...type(tags({ ValidDays: tags({ StartDay: 1 }) })), /no <EndDay>/],
    'an impossible date': [...general(tags({ StartDate: '2023-02-29', PeriodLength: 1 })), /not a date/],
    'reversed dates': [...general(tags({ StartDate: '2024-01-05', EndDate: '2024-01-01' })), /horizon of -3 days/],
    'dates against the length': [...general(WEEK + tags({ StartDate: '2024-01-01', EndDate: '2024-01-02' })), /2 days/],
    'a wrong weekday': [...general(WEEK + tags({ StartDate: '2024-01-01', FirstWeekDay: 'Friday' })), /a Monday/],
    'a slot that does not divide a day': [...general(tags({ PeriodLength: 1, TimeSlotLength: 7 })), /divide a day/],
    'a slot of nothing': [...general(tags({ PeriodLength: 1, TimeSlotLength: 0 })), /divide a day/],
    'a grid off the slots': [...shifts(tags({ TimeSlotLength: 20 })), /15-minute slot/],
    'another kind of cycle': [...general(WEEK + tags({ CyclicSchedule: 'Rotating' })), /"Rotating"/],
    'a cycle with a start time': [...general(CYCLE + tags({ StartTime: '6:00' })), /<StartTime>.*midnight/],
    'a cycle with an end time': [...general(CYCLE + tags({ EndTime: '6:00' })), /<EndTime>.*midnight/],
    'a cycle with a border': [ges({ general: CYCLE, shifts: tags({ AllowBorderShifts: true }) }), 3, /no border/],
    'crossed hard limits': [...type(tags({ MinLength: 480, MaxLength: 240 })), /"240".*below <MinLength> "480"/],
    'a group named like a type': [...shifts('<ShiftGroups><ShiftGroup ID="Early"/></ShiftGroups>'), /already uses/],
    'an unknown reference': [...configuration('<BreakSet><Break>rest</Break></BreakSet>'), /Did you mean "Rest"/],
    'a type twice in a set': [...configuration(tags({ BreakSet: '<Break>Rest</Break>'.repeat(2) })), /listed twice/],
    'crossed counts': [...configuration('<BreakSet><Break MinCount="2" MaxCount="1">Rest</Break></BreakSet>'), /below/],
    'a percentage as a share': [...configuration(tags({ MinTotalBreakTimeFraction: 25 })), /0\.25 for 25 %/],
    'a weight in a filter': [
      ...configuration('<ShiftFilter><MinShiftLength weight="1">60</MinShiftLength></ShiftFilter>'),
      /"weight" on <MinShiftLength> is unknown/,
    ],
    'another namespace': [ges().replace('>', ' xmlns="urn:other">'), 1, /"urn:other"/],
    'another root': ['<Roster/>', 1, /<Roster>/],
    'an unclosed tag': [...type('<Name>a'), /not well-formed/],
    'a DOCTYPE with declarations': [`<!DOCTYPE a [<!ENTITY e "7">]>${ges()}`, 1, /DOCTYPE/],
    'an entity': [`<!DOCTYPE a [<!ENTITY e "7">]>${ges({ type: '<Name>&e;</Name>' })}`, 3, /never expanded/],
  };
  for (const [fault, [text, line, message]] of Object.entries(cases)) {
    it(`refuses ${fault}`, () => {
      const error = refusalOf(text);
      expect(error.message).to.match(message as RegExp);
      expect([error.file, error.line]).to.deep.equal(['input', line]);
    });
  }

  it('refuses an unknown attribute or child on any element', () => {
    for (const file of [everyElement, everyRosterElement]) {
      for (const { 0: name, index } of file.matchAll(/<\w+/g)) {
        const insert = (at, text) => file.slice(0, at) + text + file.slice(at);
        expect(refusalOf(insert(index + name.length, ' odd="1"')).message, name).to.include('"odd"');
        expect(refusalOf(insert(file.indexOf('>', index) + 1, '<Odd/>')).message, name).to.include('<Odd>');
      }
    }
  });

  it('keeps control characters out of messages', () => {
    const { message } = refusalOf(ges({ type: '<MinLength>&#27;[2J</MinLength>' }));
    expect(message).to.include('\\u001b[2J');
  });

  it('gives a problem or an input error when a piece of the file is missing', () => {
    const readsOrRefuses = (at, length) => {
      try {
        readProblem(everyElement.slice(0, at) + everyElement.slice(at + length));
      } catch (error) {
        expect(error).to.be.instanceOf(InputError);
      }
    };
    const lengths = fc.constantFrom(1, 2, 5, 40, everyElement.length);
    fc.assert(fc.property(fc.nat(everyElement.length), lengths, readsOrRefuses), { seed: 1, numRuns: 300 });
  });
});
