import type { Source } from '../source.js';
import { bodyRows, HEADER_SEARCH_ROWS } from './body.js';
import { examples } from './cells.js';
import { Columns } from './columns.js';
import { readGrid } from './demand-grid.js';
import { ListEntry, type Entry } from './entries.js';
import { isTotal, rankOf, sameHeading } from './headings.js';
import { momentSplitter } from './moments.js';
import { isNumber } from './numbers.js';
import type { TableOptions } from './options.js';
import type { Cell, Row } from './sheets.js';

export type Kind = 'calls' | 'heads';

/** Where a sheet keeps its demand. */
export interface Layout {
  /** Undefined when neither a flag nor the table says. */
  readonly kind?: Kind;
  readonly description: string;
  readonly handleTimeHeading?: Cell;
  /** Also warns of whatever it leaves out. */
  entries(): Entry[];
}

/** @throws InputError when the rows are neither a list of intervals nor a grid. */
export function locateDemand(rows: readonly Row[], options: TableOptions, source: Source): Layout {
  const split = momentSplitter();
  const hasTime = ({ cells }: Row): boolean => cells.some((cell) => split(cell).time !== undefined);
  const hasNumber = ({ cells }: Row): boolean => cells.some(isNumber);
  const isWide = ({ cells }: Row): boolean => cells.filter((cell) => cell !== '').length > 1;
  const isWords = (row: Row): boolean => isWide(row) && !hasTime(row) && !hasNumber(row);
  const isHeading = (cell: Cell): boolean =>
    rankOf(cell, 'time') >= 0 ||
    rankOf(cell, 'day') >= 0 ||
    (cell !== '' && sameHeading(cell, options.timeColumn ?? ''));

  const roles = ['day', 'time', 'calls', 'heads', 'handleTime'] as const;
  const known = ({ cells }: Row): number =>
    cells.filter((cell) => isHeading(cell) || roles.some((role) => rankOf(cell, role) >= 0)).length +
    cells.filter((cell) => /\p{L}/u.test(String(cell))).length;

  const top = rows.slice(0, HEADER_SEARCH_ROWS);
  const wantsColumn = (options.callsColumn ?? options.headsColumn ?? options.dateColumn) !== undefined;
  let named = -1;
  for (let at = 0; at < top.length && at + 1 < rows.length; at++) {
    const grid = wantsColumn ? undefined : readGrid(rows, at, options, source);
    if (grid) return grid;
    if (hasTime(top[at]) && hasNumber(top[at]) && named >= 0) break;
    // The header outdoes a title such as "Period | March" above it, and a row of units below it.
    if (isWords(top[at]) && top[at].cells.some(isHeading))
      named = named < 0 || known(top[at]) >= known(top[named]) ? at : named;
    else if (named >= 0 && hasNumber(top[at]) && hasNumber(rows[at + 1])) break;
  }
  if (named >= 0) return readList(rows[named], rows.slice(named + 1), options, source);

  let first = top.findIndex((row) => hasTime(row) && hasNumber(row));
  if (first < 0) first = top.findIndex((row) => isWide(row) && hasNumber(row));
  if (first < 0) {
    const fix = rows.some(isWide)
      ? 'Give it rows such as "08:00, 12" below its headings'
      : 'Give it a column of times and one of numbers; if it has them, set --separator';
    throw source.error('The table has no row with a time and a number', fix, rows[0].line);
  }
  // A faulty first row must not pass for a title.
  while (first > 0 && isWide(rows[first - 1]) && !isWords(rows[first - 1])) first--;
  const header = first > 0 && isWords(rows[first - 1]) ? rows[first - 1] : undefined;
  return readList(header, rows.slice(first), options, source);
}

function readList(header: Row | undefined, rows: readonly Row[], options: TableOptions, source: Source): Layout {
  const columns = new Columns(header, rows, source);
  const calls = columns.given(options.callsColumn, '--calls-column');
  const heads = columns.given(options.headsColumn, '--heads-column');
  const noHandleTime = options.ahtColumn === 'none';
  const givenHandleTime = noHandleTime ? undefined : columns.given(options.ahtColumn, '--aht-column');
  const when = columns.takeWhen(options);
  const namedHandleTime = columns.take(columns.named('handleTime')[0]);

  const givenKind = calls !== undefined ? 'calls' : heads !== undefined ? 'heads' : undefined;
  if (givenKind && (givenKind !== (options.kind ?? givenKind) || (calls !== undefined && heads !== undefined))) {
    const fix = 'Give only --calls-column for calls, or only --heads-column for head counts';
    throw source.error('The options ask for both calls and head counts', fix);
  }
  const given = calls ?? heads;
  const { kind, column, rivals } =
    given === undefined ? chooseValues(columns, options, source) : ({ kind: givenKind, column: given } as Choice);
  const handleTime = kind === 'heads' || noHandleTime ? undefined : (givenHandleTime ?? namedHandleTime);
  const used = { day: when.day, time: when.time, end: when.end, [kind ?? 'values']: column, 'handle time': handleTime };
  return {
    kind,
    description: columns.describe(used),
    handleTimeHeading: header?.cells[handleTime ?? -1],
    entries() {
      if (rivals?.length) {
        const reason = `Column ${columns.name(column)} is read, not ${examples(rivals, (rival) => columns.name(rival))}`;
        source.warn(reason, 'Choose another with --calls-column or --heads-column', header?.line);
      }
      const places = { ...when, value: column, handleTime };
      return bodyRows(columns, when, source).map((row) => new ListEntry(row, places));
    },
  };
}

interface Choice {
  readonly kind?: Kind;
  readonly column: number;
  /** Columns that might as well have been meant. */
  readonly rivals?: readonly number[];
}

function chooseValues(columns: Columns, { kind, defaultKind }: TableOptions, source: Source): Choice {
  const numeric = columns.holding(isNumber);
  const heading = (column: number): Cell => columns.header?.cells[column] ?? '';
  const named = { calls: columns.named('calls', numeric), heads: columns.named('heads', numeric) };
  if (named.calls.length + named.heads.length === 0) {
    // A column full of faults is better refused by its first cell than passed over.
    for (const each of ['calls', 'heads'] as const) {
      named[each] = columns.named(each).filter((column) => numeric.length === 0 || !/\W/.test(String(heading(column))));
    }
  }
  // Beside calls, a column of people is the demand only if it says so: reports also list who was logged in.
  const needed = named.heads.filter((at) => rankOf(heading(at), 'heads') === 0 || sameHeading(heading(at), 'agents'));
  const prefersHeads = named.calls.length === 0 || (needed.length > 0 && defaultKind !== 'calls');
  const chosen = kind ?? (prefersHeads ? 'heads' : 'calls');
  const candidates = chosen === 'heads' && needed.length > 0 ? needed : named[chosen];
  if (candidates.length > 0) {
    const column = candidates.find((at) => isTotal(heading(at))) ?? candidates[0];

    return { kind: chosen, column, rivals: candidates.filter((at) => at !== column) };
  }

  const line = (columns.header ?? columns.rows[0]).line;
  const flags = kind ? `--${kind}-column` : '--calls-column or --heads-column';
  if (numeric.length === 0) throw source.error('No column holds numbers', `Add one, or name it with ${flags}`, line);
  const names = examples(numeric, (column) => columns.name(column));
  if (numeric.length > 1) throw source.error(`Any of the columns ${names} may hold the demand`, `Give ${flags}`, line);
  if (named.calls.length + named.heads.length > 0) {
    const [found, wanted] = kind === 'calls' ? ['head counts', 'calls'] : ['calls', 'head counts'];
    throw source.error(
      `Column ${names} holds ${found}, not ${wanted}`,
      `If that is not so, name it with ${flags}`,
      line,
    );
  }
  return { kind, column: numeric[0] };
}
