import type { Value } from '../ges/element.js';
import type { Source } from '../source.js';
import { quote, suggestion } from '../wording.js';

/** The columns of each section. The last one of the days off repeats. */
const COLUMNS = {
  SECTION_HORIZON: ['number of days'],
  SECTION_SHIFTS: ['shift', 'length', 'barred successor'],
  SECTION_STAFF: [
    'employee',
    'MaxShifts',
    'MaxTotalMinutes',
    'MinTotalMinutes',
    'MaxConsecutiveShifts',
    'MinConsecutiveShifts',
    'MinConsecutiveDaysOff',
    'MaxWeekends',
  ],
  SECTION_DAYS_OFF: ['employee', 'day'],
  SECTION_SHIFT_ON_REQUESTS: ['employee', 'day', 'shift', 'weight'],
  SECTION_SHIFT_OFF_REQUESTS: ['employee', 'day', 'shift', 'weight'],
  SECTION_COVER: ['day', 'shift', 'requirement', 'weight for under', 'weight for over'],
} as const;

type Heading = keyof typeof COLUMNS;

const HEADINGS = Object.keys(COLUMNS) as Heading[];
const REQUIRED: readonly Heading[] = ['SECTION_HORIZON', 'SECTION_SHIFTS', 'SECTION_STAFF', 'SECTION_COVER'];

export interface Row {
  readonly line: number;
  readonly cells: readonly Cell[];
}

export type Sections = Readonly<Record<Heading, readonly Row[]>>;

/** One value of a row, which knows its place. */
export class Cell implements Value {
  constructor(
    readonly text: string,
    private readonly column: string,
    private readonly line: number,
    private readonly source: Source,
  ) {}

  /** The parts between separators, of which empty ones are left out. */
  split(separator: string): Cell[] {
    const parts = this.text.split(separator).map((part) => part.trim());
    return parts.filter((part) => part !== '').map((part) => new Cell(part, this.column, this.line, this.source));
  }

  error(fault: string, fix: string): ReturnType<Value['error']> {
    return this.source.error(this.reason(fault), fix, this.line);
  }

  warn(fault: string, advice: string): void {
    this.source.warn(this.reason(fault), advice, this.line);
  }

  private reason(fault: string): string {
    return `The ${this.column} is ${quote(this.text)}, which ${fault}`;
  }
}

export function isRosteringText(text: string): boolean {
  return /^[ \t]*SECTION_(HORIZON|SHIFTS|STAFF)\b/im.test(text);
}

/** The rows under each heading, each with all its columns. */
export function readSections(text: string, source: Source): Sections {
  const found = new Map<Heading, Row[]>();
  let heading: Heading | undefined;
  for (const [index, untrimmed] of text.split('\n').entries()) {
    // Spreadsheets pad every row with commas.
    const [texts, line] = [untrimmed.split(',').map((cell) => cell.trim()), index + 1];
    while (texts.at(-1) === '') texts.pop();
    if (texts.length === 0 || texts[0].startsWith('#')) continue;
    if (texts.length === 1 && /^SECTION_/i.test(texts[0])) {
      heading = HEADINGS.find((name) => name === texts[0].toUpperCase());
      if (!heading) throw source.error(`${quote(texts[0])} is no known section`, suggestion(texts[0], HEADINGS), line);
      if (found.has(heading)) throw source.error(`${heading} appears twice`, 'Join the two sections', line);
      found.set(heading, []);
    } else if (heading) found.get(heading)!.push(readRow(texts, heading, line, source));
    else {
      const fix = 'Put it under a heading, or begin it with # as a comment';
      throw source.error(`The line ${quote(untrimmed.trim())} belongs to no section`, fix, line);
    }
  }
  const missing = REQUIRED.find((name) => !found.get(name)?.length);
  if (missing) throw source.error(`The file has no rows under ${missing}`, 'Add them, or check that it is not cut off');
  return Object.fromEntries(HEADINGS.map((name) => [name, found.get(name) ?? []])) as Record<Heading, Row[]>;
}

function readRow(texts: string[], heading: Heading, line: number, source: Source): Row {
  const columns: readonly string[] = COLUMNS[heading];
  if (heading === 'SECTION_SHIFTS' && texts.length === 2) texts.push('');
  if (heading !== 'SECTION_DAYS_OFF' && texts.length !== columns.length) {
    const reason = `The row ${quote(texts.join(','))} of ${heading} has ${texts.length} values in place of ${columns.length}`;
    throw source.error(reason, `Give, with commas between: ${columns.join(', ')}`, line);
  }
  return { line, cells: texts.map((text, at) => new Cell(text, columns[at] ?? columns.at(-1), line, source)) };
}
