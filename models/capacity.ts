import { InputError, type InputPlace } from './input-error.js';

/** The most of something that an input may have. docs/limits.md lists them all. */
export interface Capacity {
  readonly most: number;
  /** What is counted, in the plural. */
  readonly unit: string;
  readonly fix: string;
}

export const MEGABYTE = 2 ** 20;

const SHORTEN = 'Plan a shorter period, or split the problem';
const RIGHT_FILE = 'Check that this is the right file';
const ONE_SHEET = 'Keep only the rows and columns that are needed, and save them as CSV';

const capacity = (most: number, unit: string, fix: string): Capacity => ({ most, unit, fix });

export const CAPACITY = {
  fileSize: capacity(32, 'MB', `${RIGHT_FILE}, or split it`),
  nesting: capacity(64, 'levels of nesting', RIGHT_FILE),
  xmlNodes: capacity(1_200_000, 'elements and attributes', SHORTEN),
  jsonValues: capacity(2_000_000, 'JSON values', SHORTEN),
  lines: capacity(250_000, 'lines', SHORTEN),
  words: capacity(1_000_000, 'values', SHORTEN),
  textLength: capacity(10_000, 'characters', 'Shorten it'),

  days: capacity(3660, 'days', SHORTEN),
  slots: capacity(1_100_000, 'slots', 'Plan a shorter period, or use longer slots'),
  staff: capacity(10_000, 'employees and pools', 'Split the problem'),
  definitions: capacity(2000, 'of one kind', 'Split the problem'),
  heads: capacity(1_000_000, 'people', 'Check the number'),
  number: capacity(1e12, 'for any number', 'Use a smaller number'),
  minutes: capacity(100_000_000, 'minutes', 'Check the time'),
  reach: capacity(31, 'days from midnight', 'Check the time'),
  listedDays: capacity(2_000_000, 'days over all entries', SHORTEN),
  coveredSlots: capacity(20_000_000, 'slots over all entries', SHORTEN),
  taskLinks: capacity(200_000, 'task executions and prerequisites', SHORTEN),
  duties: capacity(200_000, 'duties', SHORTEN),
  dutySlots: capacity(50_000_000, 'minutes over all duties', SHORTEN),

  rows: capacity(250_000, 'rows', ONE_SHEET),
  columns: capacity(2000, 'columns', ONE_SHEET),
  cells: capacity(2_000_000, 'cells', ONE_SHEET),
  cellLength: capacity(1000, 'characters', 'Shorten it'),
  intervals: capacity(500_000, 'intervals', 'Choose fewer days with --first-date and --last-date, or fewer skills'),
  unpackedSize: capacity(48, 'MB unpacked', ONE_SHEET),
  workbookParts: capacity(1000, 'parts', ONE_SHEET),

  patternDays: capacity(200, 'days with its repeats written out', 'Shorten it'),
  expressionDepth: capacity(20, 'levels of nesting', 'Use fewer parentheses'),
  pathLength: capacity(1000, 'characters', 'Shorten it'),
  pathSteps: capacity(20_000_000, 'steps', 'Address the values more directly, without // inside [ ]'),
  scenarios: capacity(200, 'scenarios', 'Give fewer values'),
} as const;

/** @throws InputError, as `The file is past the limit of 32 MB`, unless `amount` is within the capacity. */
export function requireWithin(
  { most, unit, fix }: Capacity,
  amount: number,
  subject: string,
  place?: InputPlace,
): void {
  if (amount <= most) return;
  throw new InputError(`${subject} is past the limit of ${most.toLocaleString('en-US')} ${unit}`, fix, place);
}
