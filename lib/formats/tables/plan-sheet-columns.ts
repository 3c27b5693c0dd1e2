import type { Source } from '../source.js';
import { closest, didYouMean, quote } from '../wording.js';
import { columnLetter, fieldError, fieldOf, plain } from './cells.js';
import type { Row, Sheet } from './sheets.js';

/** The people table of a plan. */
export interface PlanTable {
  readonly rows: readonly Row[];
  /** CSV or TSV, where names have a guard against formulas. */
  readonly isText: boolean;
  /** By heading, in lower case. */
  readonly columns: ReadonlyMap<string, number>;
  /** How the headings of each break, absence and activity begin, such as `break 2`. */
  readonly breaks: readonly string[];
  readonly absences: readonly string[];
  readonly activities: readonly string[];
}

const HEADINGS = ['duty', 'employee', 'pool', 'day', 'weekday', 'shift', 'start', 'end', 'paid hours', 'pinned'];
const NUMBERED =
  /^(?:(break \d+)(?: start| end| pinned)?|(absence \d+) (?:start|end)|(activity \d+) (?:skill|task|fixed|start|end))$/;
const ALIASES = new Map([
  ['date', 'day'],
  ['name', 'employee'],
  ['type', 'shift'],
  ['shift type', 'shift'],
]);
const LAYOUT =
  'Give the people table that --out plan.csv or plan.xlsx writes, with its columns Day, Shift, Start and End';

/** Finds the table among the sheets, below any title. */
export function findPlanTable(sheets: readonly Sheet[], source: Source): PlanTable {
  const rank = ({ name, hidden }: Sheet): number => (hidden ? 2 : name?.toLowerCase() === 'people' ? 0 : 1);
  const [sheet, other] = sheets.filter(({ rows }) => rows.some(isHeader)).sort((a, b) => rank(a) - rank(b));
  if (!sheet) {
    const isEmpty = sheets.every(({ rows }) => rows.length === 0);
    throw source.error(isEmpty ? 'The file is empty' : `The file is no schedule: ${whatIsMissing(sheets)}`, LAYOUT);
  }
  if (other) {
    source.warn(`Several sheets hold duties; only ${quote(sheet.name ?? '')} is read`, 'Name the one to read "People"');
  }
  const header = sheet.rows.find(isHeader) as Row;
  // Joined exports repeat their header.
  const rows = sheet.rows.filter((row) => row.line > header.line && String(row.cells) !== String(header.cells));
  const columns = columnsOf(header, rows, source);
  const numbered = (group: number): string[] => [
    ...new Set([...columns.keys()].flatMap((heading) => NUMBERED.exec(heading)?.[group] ?? [])),
  ];
  return {
    rows,
    isText: sheet.name === undefined,
    columns,
    breaks: numbered(1),
    absences: numbered(2),
    activities: numbered(3),
  };
}

function headingsOf({ cells }: Row): string[] {
  const headings = cells.map((cell) =>
    plain(cell)
      .replace(/[\s_]+/g, ' ')
      .replace(/^(break|absence|activity)(?=\d)/, '$1 '),
  );
  return headings.map((heading) => {
    const meant = ALIASES.get(heading);
    return meant === undefined || headings.includes(meant) ? heading : meant;
  });
}

function missingHeadings(row: Row): string[] {
  const headings = headingsOf(row).map((heading) => (heading === 'weekday' ? 'day' : heading));
  return ['Day', 'Shift', 'Start', 'End'].filter((heading) => !headings.includes(heading.toLowerCase()));
}

function isHeader(row: Row): boolean {
  return missingHeadings(row).length === 0;
}

function whatIsMissing(sheets: readonly Sheet[]): string {
  const nearest = sheets.flatMap(({ rows }) => rows).find((row) => missingHeadings(row).length <= 2);
  return nearest
    ? `row ${nearest.line} has no column ${missingHeadings(nearest).join(' or ')}`
    : 'it has no header row';
}

function columnsOf(header: Row, rows: readonly Row[], source: Source): Map<string, number> {
  const headings = headingsOf(header);
  const columns = new Map<string, number>();
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), headings.length);
  for (let column = 0; column < width; column++) {
    const heading = headings[column] ?? '';
    if (columns.has(heading))
      throw fieldError(fieldOf(header, column), 'is there twice', 'Rename or remove one', source);
    if (HEADINGS.includes(heading) || NUMBERED.test(heading)) columns.set(heading, column);
    else if (rows.some((row) => fieldOf(row, column).cell !== '')) {
      const near = closest(heading, HEADINGS);
      const title = heading ? `the unknown heading ${quote(String(header.cells[column]))}` : 'no heading';
      source.warn(
        `Column ${columnLetter(column)} has ${title}`,
        near ? didYouMean(near) : 'It is ignored',
        header.line,
      );
    }
  }
  return columns;
}
