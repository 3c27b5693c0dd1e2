import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';

/** Mulberry32. */
export class Dice {
  constructor(private state: number) {}

  below(count: number): number {
    this.state = (this.state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(this.state ^ (this.state >>> 15), 1 | this.state);
    mixed = (mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed)) ^ mixed;
    return Math.floor((((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32) * count);
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)];
  }
}

const NUMBERS =
  '0 1 2 3 7 24 31 60 366 1439 1440 1441 3660 44640 999999 99999999 999999999999 9007199254740993 -1 -0 0.5 1e308 1e-320 1e999'.split(
    ' ',
  );
const TIMES =
  '0:00 24:00 23:59 25:61 -1.22:00 1.06:00 30.23:00 9999.00:00 0000-01-01 9999-12-31 2024-02-30 12/13/14 Sun 06:00+999'.split(
    ' ',
  );
const WORDS = [
  '',
  ' ',
  'NaN',
  'Infinity',
  'null',
  'true',
  '__proto__',
  'constructor',
  'toString',
  'Total',
  '#REF!',
  'a b',
  'a,b',
  '\u00a0',
  '\u2028',
  '\ufeff',
  '\ufffe',
  '\ud800',
  '\u0085',
  '\u001b',
  '😀',
  '&amp;',
  '&#13;',
  '&x;',
  ']]>',
];
const SIGNS = [...'<>/"\'&;:,.=-+*?|()[]{}@#$%\\\t\n '];
const JSON_VALUES = [null, true, [], {}, [[]], [null], '', -1, 0, 0.5, 1e15, -1e15, 44640, '__proto__'];

const VALUE = /(?<=>)[^<>\n]+(?=<\/)|(?<==")[^"]*/g;
const TOKEN = /-?\d+(?:[:.-]\d+)*|\p{L}+/gu;
const ELEMENT = /<(\w+)(?: [^<>]*)?(?:\/>|>(?=([^]*?<\/\1>)))/g;

type Mutation = (text: string, dice: Dice) => string;
type Span = readonly [start: number, end: number];

function spanOf(text: string, pattern: RegExp, dice: Dice): Span {
  const match = dice.pick([...text.matchAll(pattern)]);
  return match ? [match.index, match.index + match[0].length + (match[2]?.length ?? 0)] : [0, 0];
}

const replacing =
  (pattern: RegExp, replacement: (old: string, text: string, dice: Dice) => string): Mutation =>
  (text, dice) => {
    const [start, end] = spanOf(text, pattern, dice);
    return text.slice(0, start) + replacement(text.slice(start, end), text, dice) + text.slice(end);
  };

/** Drops, repeats, replaces or adds to one of the units that `pattern` finds. */
function rearranging(pattern: RegExp): Mutation[] {
  const other = (text: string, dice: Dice): string => text.slice(...spanOf(text, pattern, dice));
  return [
    replacing(pattern, () => ''),
    replacing(pattern, (old, _text, dice) => old.repeat(dice.pick([2, 2, 3, 40]))),
    replacing(pattern, (_old, text, dice) => other(text, dice)),
    replacing(pattern, (old, text, dice) => old + other(text, dice)),
  ];
}

const oddValue = (_old: string, _text: string, dice: Dice): string =>
  dice.pick(dice.pick([NUMBERS, NUMBERS, TIMES, WORDS]));

const ANY_TEXT: Mutation[] = [
  replacing(/\d+/g, (_old, _text, dice) => dice.pick(NUMBERS)),
  replacing(TOKEN, oddValue),
  replacing(TOKEN, oddValue),
  replacing(/[^\w\s]/g, (old, _text, dice) => dice.pick(['', old]) + dice.pick(SIGNS)),
  ...rearranging(TOKEN),
  ...rearranging(/.*\n/g),
];
const XML: Mutation[] = [...rearranging(ELEMENT), rearranging(VALUE)[2], ...Array(4).fill(replacing(VALUE, oddValue))];

function mutateJson(value: unknown, dice: Dice): unknown {
  if (typeof value !== 'object' || value === null || dice.below(12) === 0) return dice.pick(JSON_VALUES);
  const copy = Array.isArray(value) ? [...value] : { ...value };
  const key = dice.pick(Object.keys(copy));
  if (key !== undefined) copy[key] = dice.below(8) === 0 ? undefined : mutateJson(copy[key], dice);
  return copy;
}

export function mutateText(text: string, dice: Dice): string {
  if (text.startsWith('<') && dice.below(5) > 0) return dice.pick(XML)(text, dice);
  if (text.startsWith('{') && dice.below(2) === 0) {
    try {
      return JSON.stringify(mutateJson(JSON.parse(text), dice), null, 1);
    } catch {
      // An earlier mutation has broken the syntax.
    }
  }
  return dice.pick(ANY_TEXT)(text, dice);
}

function mutateBytes(bytes: Uint8Array, dice: Dice): Uint8Array {
  const at = dice.below(bytes.length);
  const kind = dice.below(5);
  if (kind === 0) return bytes.slice(0, at);
  if (kind === 1) return Uint8Array.from([...bytes.subarray(0, at), ...bytes.subarray(at + 1 + dice.below(8))]);
  const copy = Uint8Array.from(bytes);
  // A zip archive keeps its sizes and offsets at the end.
  const place = kind === 2 ? Math.max(0, bytes.length - 1 - dice.below(400)) : at;
  return copy.fill(dice.pick([0, 0xff, dice.below(256), dice.below(128)]), place, place + dice.pick([1, 1, 4]));
}

/** A file after one to three changes to its bytes or its structure. A workbook's structure is that of its parts. */
export function mutateFile(sample: Uint8Array, dice: Dice): Uint8Array {
  if (dice.below(6) === 0) return mutateBytes(sample, dice);
  const changed = (bytes: Uint8Array): Uint8Array => {
    let text = strFromU8(bytes);
    for (let count = dice.pick([1, 1, 2, 3]); count > 0; count--) text = mutateText(text, dice);
    return strToU8(text);
  };
  if (strFromU8(sample.subarray(0, 2)) !== 'PK') return changed(sample);
  const parts = unzipSync(sample);
  const name = dice.pick(Object.keys(parts).filter((part) => part.startsWith('xl/')));
  return zipSync({ ...parts, [name]: changed(parts[name]) }, { level: 0 });
}
