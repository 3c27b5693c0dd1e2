import { CAPACITY } from '../../../models/capacity.js';
import type { InputError } from '../../../models/input-error.js';
import type { Source } from '../source.js';
import { quote } from '../wording.js';
import type { Cell, Row } from './sheets.js';

/** A cell with its place; columns count from 0. */
export interface Field {
  readonly cell: Cell;
  readonly line: number;
  readonly column: number;
}

export function fieldOf({ cells, line }: Row, column: number): Field {
  return { cell: cells[column] ?? '', line, column };
}

export function fieldError({ cell, line, column }: Field, fault: string, fix: string, source: Source): InputError {
  const shown = cell === '' ? 'the empty cell' : quote(String(cell));
  return source.error(`Row ${line}, column ${columnLetter(column)}: ${shown} ${fault}`, fix, line);
}

/** A, B, ..., Z, AA, as spreadsheets name columns. */
export function columnLetter(column: number): string {
  return (column < 26 ? '' : columnLetter(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));
}

export function columnIndex(letters: string): number {
  return [...letters.toUpperCase()].reduce((index, letter) => index * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

/** Adds a row unless it is empty. */
export function addRow(rows: Row[], line: number, cells: Cell[], source: Source): void {
  while (cells.at(-1) === '') cells.pop();
  if (cells.length === 0) return;
  source.limit(CAPACITY.rows, rows.push({ line, cells }), 'The table', line);
  source.limit(CAPACITY.columns, cells.length, 'The table', line);
  source.tally(CAPACITY.cells, cells.length, 'The table', line);
  for (const cell of cells)
    if (typeof cell === 'string') source.limit(CAPACITY.nameLength, cell.length, 'A cell', line);
}

/** Text as it is compared: in lower case, with plain digits, spaces and dashes, and nothing invisible. */
export function plain(cell: Cell): string {
  const text = String(cell).toLowerCase();
  if (!/[^ -~]|^['=]| {2}/.test(text)) return text;
  return text
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .replace(/[\p{Pd}\u2212]/gu, '-')
    .replace(/\s+/g, ' ')
    .replace(/^'|^="(.*)"$/, '$1')
    .trim();
}

/** The first field with each content. */
export function distinctFields<Item>(items: readonly Item[], fieldIn: (item: Item) => Field | undefined): Field[] {
  const firstUses = new Map<Cell, Field>();
  for (const item of items) {
    const field = fieldIn(item);
    if (field && !firstUses.has(field.cell)) firstUses.set(field.cell, field);
  }
  return [...firstUses.values()];
}

/** Long tables repeat the same few dates, times and counts. */
export function remembering<Key, Result>(compute: (key: Key) => Result): (key: Key) => Result {
  const known = new Map<Key, Result>();
  return (key) => {
    const result = known.get(key);
    if (result !== undefined || known.has(key)) return result as Result;
    return known.set(key, compute(key)).get(key) as Result;
  };
}

/** The first few of many places, for a message that stays one line. */
export function examples<Item>(items: readonly Item[], show: (item: Item) => string | number): string {
  const more = items.length - 3;
  return items.slice(0, 3).map(show).join(', ') + (more > 0 ? ` and ${more} more` : '');
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
