import type { Problem } from '../../models/problem.js';
import { decode } from './decode.js';
import { readGes } from './ges/read.js';
import { Source, type ReadOptions } from './source.js';
import { quote } from './wording.js';

/**
 * Reads a problem, recognising its format by content.
 * @throws InputError for anything that is malformed, unknown or not supported.
 */
export function readProblem(data: Uint8Array | string, options: ReadOptions = {}): Problem {
  const source = new Source(options);
  const text = decode(data, source);
  const opening = text.trimStart();
  if (opening.startsWith('<')) return readGes(text, source);

  const fix = 'Give a GES problem: an XML file whose root is <SchedulingHorizon>';
  if (opening === '') throw source.error('The file is empty', fix);
  if (opening.startsWith('{')) throw source.error('The file holds JSON, as a schedule does, not a problem', fix);
  throw source.error(`The file is in no known problem format: it starts with ${quote(opening.split('\n', 1)[0])}`, fix);
}
