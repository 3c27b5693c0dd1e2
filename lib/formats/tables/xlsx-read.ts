import { strFromU8, unzipSync } from 'fflate';
import { Parser } from 'htmlparser2';
import type { Source } from '../source.js';
import { quote } from '../wording.js';
import { addRow, columnIndex } from './cells.js';
import type { Cell, Row, Sheet } from './sheets.js';
import { shownValue } from './xlsx-formats.js';

export const SAVE_AS_TABLE = 'Open it in a spreadsheet program and save it as .xlsx or CSV';

const MOST_UNPACKED_MEGABYTES = 200;
/** Empty cells take no room in the file, but do in memory. */
const MOST_CELLS = 20_000_000;

type Attributes = Readonly<Record<string, string | undefined>>;
/** Hears of each element as it closes, with the text since the last tag opened. */
type Visitor = (name: string, attributes: Attributes, text: string, parent: string | undefined) => void;

interface Workbook {
  readonly strings: readonly string[];
  /** The number format of each cell style: its code, or the number of a built-in one. */
  readonly formats: readonly (string | number)[];
  readonly from1904: boolean;
}

/** The worksheets of an xlsx file. Formulas give the value that was saved with them. */
export function readWorkbook(data: Uint8Array, source: Source): Sheet[] {
  const parts = unpack(data, source);
  if (!parts.has('xl/workbook.xml')) {
    const what = parts.has('content.xml') ? 'an OpenDocument (.ods) file' : 'a zip archive, but no .xlsx workbook';
    throw source.error(`The file is ${what}`, SAVE_AS_TABLE);
  }
  const targets = new Map<string | undefined, string>();
  walk(parts.get('xl/_rels/workbook.xml.rels'), (_name, { Id, Target = '' }) => {
    targets.set(Id, (Target.startsWith('/') ? Target.slice(1) : `xl/${Target}`).toLowerCase());
  });
  const listed: Attributes[] = [];
  let from1904 = false;
  walk(parts.get('xl/workbook.xml'), (name, attributes) => {
    if (name === 'sheet') listed.push(attributes);
    if (name === 'workbookPr') from1904 = /^(1|true)$/.test(attributes.date1904 ?? '');
  });
  const strings = readStrings(parts.get('xl/sharedstrings.xml'));
  const workbook = { strings, formats: readFormats(parts.get('xl/styles.xml')), from1904 };
  const room = { cells: MOST_CELLS };

  return listed.map((attributes) => {
    const { name = '', state = 'visible' } = attributes;
    const id = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
    const path = targets.get(id) ?? '';
    const part = parts.get(path);
    if (!part || !/sheet>\s*$|sheet[^<>]*\/>\s*$/.test(strFromU8(part.subarray(-1000)))) {
      throw source.error(`The sheet ${quote(name)} is missing or cut off`, SAVE_AS_TABLE);
    }
    parts.delete(path);
    return { name, ...(state !== 'visible' && { hidden: true }), rows: readRows(part, workbook, room, source) };
  });
}

function unpack(data: Uint8Array, source: Source): Map<string, Uint8Array> {
  let size = 0;
  const fits = (): boolean => size <= MOST_UNPACKED_MEGABYTES * 2 ** 20;
  let parts: Record<string, Uint8Array>;
  try {
    // A part never grows beyond the size that it declares.
    parts = unzipSync(data, {
      filter: (part) => {
        if (!/\.(xml|rels)$/i.test(part.name)) return false;
        size += Math.max(part.size, part.originalSize);
        return fits();
      },
    });
  } catch {
    throw source.error('The workbook is damaged or cut off', SAVE_AS_TABLE);
  }
  if (!fits()) {
    throw source.error(`The workbook unpacks to more than ${MOST_UNPACKED_MEGABYTES} MB`, 'Save the one sheet as CSV');
  }
  return new Map(Object.entries(parts).map(([name, part]) => [name.replaceAll('\\', '/').toLowerCase(), part]));
}

/** A year of intervals is too much for a document tree, so the parts are streamed. */
function walk(part: Uint8Array | undefined, visit: Visitor): void {
  if (!part) return;
  const open: { name: string; attributes: Attributes }[] = [];
  let text = '';
  const handler = {
    onopentag(name: string, attributes: Attributes): void {
      open.push({ name: name.slice(name.indexOf(':') + 1), attributes });
      text = '';
    },
    ontext: (more: string): void => void (text += more),
    onclosetag(): void {
      const element = open.pop();
      if (element) visit(element.name, element.attributes, text, open.at(-1)?.name);
    },
  };
  new Parser(handler, { xmlMode: true }).end(strFromU8(part));
}

function readStrings(part: Uint8Array | undefined): string[] {
  const strings: string[] = [];
  let runs = '';
  walk(part, (name, _attributes, text, parent) => {
    if (name === 't' && parent !== 'rPh') runs += text;
    if (name !== 'si') return;
    strings.push(unescaped(runs));
    runs = '';
  });
  return strings;
}

function unescaped(text: string): string {
  return text.replace(/_x([\da-f]{4})_/gi, (_match, code: string) => String.fromCharCode(parseInt(code, 16))).trim();
}

function readFormats(part: Uint8Array | undefined): (string | number)[] {
  const codes = new Map<string, string | undefined>();
  const formats: (string | number)[] = [];
  walk(part, (_name, { numFmtId = '0', formatCode }, _text, parent) => {
    if (parent === 'numFmts') codes.set(numFmtId, formatCode);
    if (parent === 'cellXfs') formats.push(codes.get(numFmtId) ?? Number(numFmtId));
  });
  return formats;
}

function readRows(part: Uint8Array, workbook: Workbook, room: { cells: number }, source: Source): Row[] {
  const rows: Row[] = [];
  let cells: Cell[] = [];
  let [line, column, value, formula] = [0, -1, '', ''];
  walk(part, (name, attributes, text, parent) => {
    if (name === 'v' || (name === 't' && parent !== 'rPh')) value += text;
    else if (name === 'f' && parent === 'c') formula = `=${text}`;
    else if (name === 'c') {
      const letters = /^[A-Z]{1,3}/.exec(attributes.r ?? '');
      column = letters ? columnIndex(letters[0]) : column + 1;
      // A formula that was never calculated must not pass for an empty cell.
      const cell = value === '' && attributes.t !== 'str' ? formula : cellOf(value, attributes, workbook);
      if (cell !== '') {
        room.cells -= Math.max(0, column + 1 - cells.length);
        if (room.cells < 0) throw source.error('The workbook has too many cells', 'Save the one sheet as CSV');
        while (cells.length < column) cells.push('');
        cells[column] = cell;
      }
      value = formula = '';
    } else if (name === 'row') {
      line = Number(attributes.r) || line + 1;
      addRow(rows, line, cells);
      [cells, column] = [[], -1];
    }
  });
  return rows;
}

function cellOf(value: string, { t: type = 'n', s: style = '0' }: Attributes, workbook: Workbook): Cell {
  if (type === 's') return workbook.strings[Number(value)] ?? '#REF!';
  if (type === 'b') return value === '1' ? 'TRUE' : 'FALSE';
  if (type === 'd') return value.replace(/^1899-12-3\dT|T00:00:00(\.0+)?Z?$|Z$/g, '');
  if (type !== 'n' || !Number.isFinite(Number(value))) return unescaped(value);
  return shownValue(Number(value), workbook.formats[Number(style)] ?? 0, workbook.from1904);
}
