import { extname } from 'node:path';
import { InputError } from '../../models/input-error.js';
import type { Problem } from '../../models/problem.js';
import type { Schedule } from '../../models/schedule.js';
import { writeGes } from '../formats/ges/write.js';
import { writeSchedule } from '../formats/schedule-json.js';
import type { Score } from '../score/evaluate.js';
import { checkOutput, writeAtomically } from './files.js';
import { EXIT, tell } from './terminal.js';

/** Writers by file extension. */
type Formats<Content> = Readonly<Record<string, (content: Content) => string | Uint8Array>>;

interface ScoredSchedule {
  readonly problem: Problem;
  readonly schedule: Schedule;
  readonly score: Score;
}

const SCHEDULE_FORMATS: Formats<ScoredSchedule> = {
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

/** Checks the schedule files at once. The function returned writes them, prints the report and gives the exit status. */
export function prepareDelivery(
  files: readonly string[],
  inputs: readonly string[],
): (result: ScoredSchedule, report: string) => number {
  const writers = files.map((file) => prepareOutput(file, SCHEDULE_FORMATS, inputs));
  return (result, report) => {
    // One output that fails must not lose the others, nor the report.
    const failures: InputError[] = [];
    for (const write of writers) {
      try {
        write(result);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        failures.push(error);
      }
    }
    process.stdout.write(report);
    for (const failure of failures) tell(`error: ${failure.message}`);
    if (failures.length > 0) return EXIT.badInput;
    return result.score.legal ? EXIT.legal : EXIT.violated;
  };
}
