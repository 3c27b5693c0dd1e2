import type { Source } from '../source.js';
import { counted, examples, fieldError, fieldOf, remembering } from './cells.js';
import type { Columns, WhenColumns } from './columns.js';
import { namesDay } from './days.js';
import { isTotal, sameHeading } from './headings.js';
import type { When } from './moments.js';
import { isNumber } from './numbers.js';
import type { Cell, Row } from './sheets.js';

/** How far down a table may start. Each cell on the way is tried as a heading, a day and a time, which is slow. */
const HEADER_SEARCH = { rows: 100, characters: 100_000 };

/** The rows among which the header is looked for. */
export function openingRows(rows: readonly Row[]): Row[] {
  let characters = 0;
  return rows.slice(0, HEADER_SEARCH.rows).filter(({ cells }) => {
    const isNear = characters <= HEADER_SEARCH.characters;
    if (isNear) characters += cells.join().length;
    return isNear;
  });
}

export function whenOf(row: Row, { day, time, end }: WhenColumns): When {
  return {
    day: day === undefined ? undefined : fieldOf(row, day),
    time: fieldOf(row, time),
    end: end === undefined ? undefined : fieldOf(row, end),
  };
}

/**
 * The rows that hold data, without totals, remarks and repeated headers. A day written once, as in merged cells,
 * holds for the rows below it.
 */
export function bodyRows(
  { header, rows }: Pick<Columns, 'header' | 'rows'>,
  { day, time }: WhenColumns,
  source: Source,
): Row[] {
  const total = remembering(isTotal);
  const body: Row[] = [];
  const skipped: Row[] = [];
  let dayCell = rows[0]?.cells[day ?? time] ?? '';
  for (const row of rows) {
    const { cells, line } = row;
    const timeCell = cells[time] ?? '';
    const timed = /^\d/.test(String(timeCell));
    const isSum = (day !== undefined && total(cells[day] ?? '')) || (!timed && cells.some(total));
    const isHeader = header && !timed && timeCell !== '' && sameHeading(timeCell, header.cells[time] ?? '');
    const filled = timed ? [] : cells.filter((cell) => cell !== '');
    const isRemark = filled.length === 1 && !isNumber(filled[0]);
    const isBareSum = row === rows.at(-1) && body.length > 0 && !timed && filled.every(isNumber);
    if (day !== undefined && !isSum && !isHeader && (cells[day] ?? '') !== '') dayCell = cells[day];
    if (isRemark && namesDay(filled[0]) && cells.length - 1 !== day) {
      const fix = 'Put the days in a column of their own, beside the times';
      throw fieldError(fieldOf(row, cells.length - 1), 'is a day on a row of its own', fix, source);
    }
    const isUnits = body.length === 0 && row === rows[0] && filled.length > 1 && filled.every(isUnit);
    if (isSum || isHeader || isUnits || isRemark || isBareSum) {
      skipped.push(row);
      continue;
    }
    if (header) refuseSplitNumber(row, header, source);
    if (day === undefined || cells[day] === dayCell) body.push(row);
    else body.push({ line, cells: Object.assign([...cells], { [day]: dayCell }) });
  }
  if (skipped.length > 0) {
    const places = examples(skipped, (row) => row.line);
    const reason = `Left out ${counted(skipped.length, 'row')} of totals, headings or remarks: ${places}`;
    source.warn(reason, 'A row of data needs a time', skipped[0].line);
  }
  return body;
}

/** Such as `hh:mm`, `[s]` or `-`, in a second row of headings. */
function isUnit(cell: Cell): boolean {
  return !/\d/.test(String(cell)) && !namesDay(cell);
}

/** An unquoted 12,5 or 1,200 between commas becomes two cells. */
function refuseSplitNumber(row: Row, header: Row, source: Source): void {
  if (row.cells.length <= header.cells.length) return;
  const split = row.cells.findIndex(
    (cell, at) => at > 0 && typeof cell === 'string' && /^\d+$/.test(cell) && /^\d+$/.test(String(row.cells[at - 1])),
  );
  if (split < 0 || row.cells[header.cells.length] === '') return;
  const fix = 'Give its column a heading, or put quotes around numbers that hold the separator';
  throw fieldError(fieldOf(row, row.cells.length - 1), 'is beyond the last heading', fix, source);
}
