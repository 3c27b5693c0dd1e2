import { extname } from 'node:path';
import { InputError } from '../../models/input-error.js';
import type { Problem } from '../../models/problem.js';
import type { Schedule } from '../../models/schedule.js';
import { writeGes } from '../formats/ges/write.js';
import { writeSchedule } from '../formats/schedule-json.js';
import type { Score } from '../score/evaluate.js';
import { checkOutput, writeAtomically } from './files.js';

/** Writers by file extension. */
type Formats<Content> = Readonly<Record<string, (content: Content) => string | Uint8Array>>;

export const SCHEDULE_FORMATS: Formats<{ problem: Problem; schedule: Schedule; score: Score }> = {
  '.json': ({ schedule }) => writeSchedule(schedule),
};

export const PROBLEM_FORMATS: Formats<Problem> = {
  '.xml': (problem) => writeGes(problem),
};

/** Checks the extension and the path at once, and returns the function that writes the file later. */
export function prepareOutput<Content>(
  file: string,
  formats: Formats<Content>,
  inputs: readonly string[],
): (content: Content) => void {
  const extension = extname(file).toLowerCase();
  const render = formats[extension];
  if (!render) {
    const reason = extension ? `Cannot write the format "${extension}"` : 'The name has no extension';
    throw new InputError(reason, `End the name in ${Object.keys(formats).join(' or ')}`, { file });
  }
  checkOutput(file, inputs);
  return (content) => writeAtomically(file, render(content));
}
