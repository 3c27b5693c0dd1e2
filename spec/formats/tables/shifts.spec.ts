import { expect } from 'chai';
import { readShiftTable } from '../../../lib/formats/tables/shifts.js';
import { refusalOf } from '../support.js';

describe('shift tables', () => {
  const shifts = [
    { name: '=1+1', day: 1, start: 1320, length: 480 },
    { name: '<b>', day: 0, start: 510, length: 510 },
  ];
  const tables = [
    'Name,Day,Start,End\n=1+1,Sun,22:00,06:00\n<b>,Sat,8:30 AM,5 PM\nCy,Sat,off,',
    'Dienstplan\nDatum;Mitarbeiter;Von;Bis\n06.04.2025;=1+1;22.00;6.00\n05.04.2025;<b>;8.30;17.00',
    'Employee,Day,Shift\n=1+1,Sun,22:00-06:00\n<b>,Sat,08:30-17:00',
    '=1+1,Sun,22:00,06:00\n<b>,Sat,08:30,17:00',
    'Name,Start,End\n=1+1,2025-04-06 22:00,2025-04-07 06:00\n<b>,2025-04-05 08:30,2025-04-05 17:00',
  ];
  it('warns of a column that it does not read', () => {
    const warnings = [];
    readShiftTable('Captain,Start,End\nAda,08:00,16:00', { onWarning: (text) => warnings.push(text) });
    expect(warnings.join()).to.match(/Nothing is read from column .*Captain/);
  });

  tables.forEach((text, index) => {
    it(`gives a night shift 8 hours on its start day, in spelling ${index + 1}`, () => {
      expect(readShiftTable(text)).to.deep.include({ days: 2, firstWeekDay: 5, shifts });
    });
  });

  it('repeats a shift by its count', () => {
    const shift = { day: 0, start: 480, length: 480 };
    expect(readShiftTable('Start,End,Count\n08:00,16:00,2')).to.eql({ days: 1, shifts: [shift, shift] });
  });

  it('refuses a shift without a proper end', () => {
    const refusal = (end) => refusalOf(`Name,Start,End\nAda,08:00,16:00\nBo,08:00,${end}`, readShiftTable).message;
    expect(refusal('')).to.include('Row 3, column C: the empty cell is not a time');
    expect(refusal('08:00')).to.include('ends the shift when it starts');
  });
});
