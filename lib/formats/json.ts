import { CAPACITY } from '../../models/capacity.js';
import { lineAt } from './scan.js';
import type { Source } from './source.js';
import { printable } from './wording.js';

/** @param wanted Says which file to give instead of one that is no JSON at all. */
export function parseJson(text: string, wanted: string, source: Source): unknown {
  const opening = text.trimStart();
  if (opening === '') throw source.error('The file is empty', wanted);
  if (opening.startsWith('<')) throw source.error('The file holds XML, as a problem does', wanted);
  refuseLargeJson(text, source);
  try {
    return JSON.parse(text);
  } catch (error) {
    const message = (error as SyntaxError).message;
    const position = /position (\d+)/.exec(message)?.[1];
    throw source.error(
      `The file is not valid JSON: ${printable(message.replace(/\s+/g, ' '), 160)}`,
      'Check its commas, quotes and brackets, and that it is not cut off',
      position === undefined ? undefined : lineAt(text, Number(position)),
    );
  }
}

/** `JSON.parse` cannot be stopped, and builds hundreds of bytes from two brackets. */
function refuseLargeJson(text: string, source: Source): void {
  // The fields so far of each open object or list.
  const open: number[] = [];
  let values = 0;
  for (let at = 0; at < text.length; at++) {
    const sign = text[at];
    if (sign === '"') {
      const start = at++;
      while (at < text.length && text[at] !== '"') at += text[at] === '\\' ? 2 : 1;
      source.limit(CAPACITY.textLength, at - start, 'A text');
    } else if (sign === ',') values++;
    else if (sign === ':' && open.length > 0) source.limit(CAPACITY.parts, ++open[open.length - 1], 'A JSON object');
    else if (sign === ']' || sign === '}') open.pop();
    else if (sign === '[' || sign === '{') {
      values++;
      source.limit(CAPACITY.nesting, open.push(0), 'The JSON');
    }
  }
  source.limit(CAPACITY.jsonValues, values, 'The file');
}
