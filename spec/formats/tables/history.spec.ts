import { expect } from 'chai';
import { read, refusal } from './support.js';

const day = (date, values, heading = 'Calls') =>
  `Time,${heading}\n${values.map(([hour, value]) => `${date} 0${hour}:00,${value}`).join('\n')}`;

describe('gaps, duplicates and long histories', () => {
  it('leaves unlisted hours closed, and reports those within a day', () => {
    const text = day('2025-04-01', [
      [6, 1],
      [7, 2],
      [9, 3],
    ]);
    expect(read(text).rows).to.eql(['0 06:00 1', '0 07:00 2', '0 09:00 3']);
    expect(read(text).said).to.include('1 gap within a day (2025-04-01 08:00-09:00), taken as closed');
    expect(read(text, { gaps: 'zero' }).rows).to.eql(['0 06:00 1', '0 07:00 2', '0 08:00 0', '0 09:00 3']);
  });

  it('adds up differing calls, counts copies once, and asks about heads', () => {
    const values = [
      [6, 1],
      [6, 4],
      [7, 2],
    ];
    expect(read(day('Mon', values)).rows[0]).to.equal('0 06:00 5');
    expect(read(day('Mon', values)).said).to.match(/Monday 06:00.*added up.*--duplicates/);
    expect(
      read(
        day('Mon', [
          [6, 4],
          [6, 4],
          [7, 2],
        ]),
      ).rows[0],
    ).to.equal('0 06:00 4');
    expect(refusal(day('Mon', values, 'Staff'))).to.match(/Row 3.*row 2.*--duplicates/);
    for (const [duplicates, value] of Object.entries({ sum: 5, mean: 2.5, max: 4, first: 1, last: 4 })) {
      expect(read(day('Mon', values, 'Staff'), { duplicates }).table.rows[0].value).to.equal(value);
    }
  });

  it('keeps wall-clock times when daylight saving doubles an hour', () => {
    const values = [
      [1, 5],
      [2, 4],
      [2, 2],
      [3, 1],
    ];
    const { rows, said } = read(day('2025-10-26', values));
    expect(rows).to.eql(['0 01:00 5', '0 02:00 3', '0 03:00 1']);
    expect(said).to.include('Daylight saving doubles an hour on 2025-10-26');
    expect(read(day('2025-10-26', values, 'Staff')).rows[1]).to.equal('0 02:00 4');
  });

  it('stays open through the hour that daylight saving skips', () => {
    const values = [
      [0, 6],
      [1, 5],
      [3, 1],
    ];
    const { rows, said } = read(day('2025-03-30', values));
    expect(rows).to.eql(['0 00:00 6', '0 01:00 5', '0 02:00 5', '0 03:00 1']);
    expect(said).to.include('Daylight saving skips an hour on 2025-03-30');
    expect(read(day('2025-03-23', values)).rows).to.have.length(3);
  });

  // Three Mondays; the second has no row for 09:00.
  const history = `Time,Calls,AHT
    2025-03-03 08:00,10,100\n2025-03-03 09:00,6,100\n2025-03-10 08:00,20,100
    2025-03-24 08:00,60,250\n2025-03-24 09:00,3,100`;

  it('picks a range of dates', () => {
    const { table, rows } = read(history, { firstDate: '2025-03-04', lastDate: '2025-03-24' });
    expect(rows).to.eql(['0 08:00 20', '14 08:00 60', '14 09:00 3']);
    expect(table).to.include({ startDate: '2025-03-10', days: 15 });
    expect(refusal(history, { firstDate: '2026-01-01' })).to.include('2025-03-03 to 2025-03-24');
  });

  it('makes a typical week', () => {
    // (10 * 100 + 20 * 100 + 60 * 250) / 90 calls is 200 s.
    expect(read(history, { typicalWeek: 'mean' }).table).to.eql({
      kind: 'calls',
      intervalLength: 60,
      days: 1,
      firstWeekDay: 0,
      rows: [
        { day: 0, start: 480, value: 30, handleTime: 200 },
        { day: 0, start: 540, value: 3, handleTime: 100 },
      ],
    });
    // Halfway from the second value to the third: of 10, 20, 60 and of 0, 3, 6.
    expect(read(history, { typicalWeek: 75 }).rows).to.eql(['0 08:00 40', '0 09:00 4.5']);
  });

  it('merges calls by their sum and heads by their peak', () => {
    const values = [
      [6, 1],
      [7, 4],
    ];
    expect(read(day('Mon', values), { merge: 120 }).rows).to.eql(['0 06:00 5']);
    expect(read(day('Mon', values, 'Staff'), { merge: 120 }).rows).to.eql(['0 06:00 4']);
    expect(refusal(day('Mon', values), { merge: 90 })).to.include('multiple of 60');
  });
});
