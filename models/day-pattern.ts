import { CAPACITY, excess, requireWithin } from './capacity.js';
import type { DayKind } from './contracts.js';
import { InputError } from './input-error.js';

/** A regular expression over days. */
export type DayPattern =
  | { readonly op: 'day'; readonly anyOf: readonly DayKind[] }
  | { readonly op: 'sequence' | 'either'; readonly parts: readonly DayPattern[] }
  | { readonly op: 'repeat'; readonly part: DayPattern; readonly min: number; readonly max: number };

const TOKEN = /"[^"]*"|\{[^{}]*\}|[^\s"{}()[\]|*+?]+|\S/g;
const SIGN_REPEATS = new Map([
  ['*', { min: 0, max: Infinity }],
  ['+', { min: 1, max: Infinity }],
  ['?', { min: 0, max: 1 }],
]);

/**
 * Tokens are separated by blanks: a shift type or group ID ("quoted" if it has special characters), `-` for a day off,
 * `$` for any shift, `.` for any day, `[A B -]` for one of these, `( | )`, and the repeats `* + ? {n} {n,m} {n,}`.
 */
export function parseDayPattern(text: string): DayPattern {
  requireWithin(CAPACITY.expressionLength, text.length, 'The pattern');
  const tokens = text.match(TOKEN) ?? [];
  let at = 0;

  function fail(reason: string, fix: string): never {
    throw new InputError(`The pattern "${text.length > 200 ? `${text.slice(0, 200)}...` : text}" ${reason}`, fix);
  }

  function kinds(): DayKind[] {
    const token = tokens[at++];
    if (token === '-') return [{ off: true }];
    if (token === '$') return [{ off: false }];
    if (token === '.') return [{ off: true }, { off: false }];
    if (token === undefined) fail('ends too early', 'Close each bracket, and put a day after each |');
    if (token.length > 2 && token.startsWith('"')) return [{ off: false, shiftTypes: token.slice(1, -1) }];
    if (/^["{}()[\]|*+?]/.test(token))
      fail(`has ${token} where a day belongs`, 'Write a shift type or group, "-", "$" or "."');
    return [{ off: false, shiftTypes: token }];
  }

  function atom(depth: number): DayPattern {
    if (tokens[at] === '(') {
      if (depth >= CAPACITY.expressionDepth.most) fail(...excess(CAPACITY.expressionDepth));
      at++;
      const inner = either(depth + 1);
      if (tokens[at++] !== ')') fail('leaves a ( open', 'Add a )');
      return inner;
    }
    if (tokens[at] !== '[') return { op: 'day', anyOf: kinds() };
    at++;
    const anyOf = kinds();
    while (tokens[at] !== ']') anyOf.push(...kinds());
    at++;
    return { op: 'day', anyOf };
  }

  function repeated(depth: number): DayPattern {
    const part = atom(depth);
    const token = tokens[at] ?? '';
    const repeat = token.startsWith('{') ? countedRepeat(token) : SIGN_REPEATS.get(token);
    if (repeat === undefined) return part;
    at++;
    return { op: 'repeat', part, ...repeat };
  }

  function countedRepeat(token: string): { min: number; max: number } {
    const [, least, comma, most] = /^\{(\d+)(?:(,)(\d*))?\}$/.exec(token.replace(/\s/g, '')) ?? [];
    const min = Number(least);
    const max = comma ? (most ? Number(most) : Infinity) : min;
    if (!(min <= max)) fail(`has the repeat ${token}`, 'Write {n}, {n,} or {n,m} with n at most m');
    return { min, max };
  }

  function sequence(depth: number): DayPattern {
    const parts = [repeated(depth)];
    while (at < tokens.length && tokens[at] !== '|' && tokens[at] !== ')') parts.push(repeated(depth));
    return parts.length === 1 ? parts[0]! : { op: 'sequence', parts };
  }

  function either(depth: number): DayPattern {
    const parts = [sequence(depth)];
    while (tokens[at] === '|') {
      at++;
      parts.push(sequence(depth));
    }
    return parts.length === 1 ? parts[0]! : { op: 'either', parts };
  }

  if (tokens.length === 0) fail('is empty', 'Write at least one day');
  const pattern = either(0);
  if (at < tokens.length) fail('has a ) that closes nothing', 'Remove it');
  if (writtenOut(pattern) > CAPACITY.patternDays.most) fail(...excess(CAPACITY.patternDays));
  return pattern;
}

function writtenOut(pattern: DayPattern): number {
  if (pattern.op === 'day') return 1;
  if (pattern.op !== 'repeat') return pattern.parts.reduce((sum, part) => sum + writtenOut(part), 0);
  return writtenOut(pattern.part) * Math.max(1, pattern.max === Infinity ? pattern.min : pattern.max);
}

/** The shift type and group IDs that the pattern names, each once. */
export function idsInPattern(pattern: DayPattern): string[] {
  if (pattern.op === 'repeat') return idsInPattern(pattern.part);
  const ids =
    pattern.op === 'day'
      ? pattern.anyOf.flatMap((kind) => (kind.off ? [] : (kind.shiftTypes ?? [])))
      : pattern.parts.flatMap(idsInPattern);
  return [...new Set(ids)];
}
