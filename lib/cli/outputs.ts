import { extname, parse } from 'node:path';
import { InputError } from '../../models/input-error.js';
import type { Problem } from '../../models/problem.js';
import { writeGes } from '../formats/ges/write.js';
import { EXPORT_FORMATS, exportFormatOf } from '../report/exports.js';
import type { ScoredSchedule } from '../report/plan.js';
import { checkOutput, writeAtomically } from './files.js';
import { EXIT, tell, warn } from './terminal.js';

/** Writers by file extension. */
type Formats<Content> = Readonly<Record<string, (content: Content) => string | Uint8Array>>;

export const PROBLEM_FORMATS: Formats<Problem> = {
  '.xml': (problem) => writeGes(problem),
};

/** Checks the extension and the path at once, and returns the function that writes the file later. */
export function prepareOutput<Content>(
  file: string,
  formats: Formats<Content>,
  inputs: readonly string[],
): (content: Content) => void {
  const render = formats[extname(file).toLowerCase()];
  if (!render) throw unknownFormat(file, Object.keys(formats));
  checkOutput(file, inputs);
  return (content) => writeAtomically(file, render(content));
}

/**
 * Checks the schedule files at once. The function returned writes them, prints the report and gives the exit status.
 * The first input is the problem, whose name is the plan's title.
 */
export function prepareDelivery(
  files: readonly string[],
  inputs: readonly string[],
): (result: ScoredSchedule, report: string) => Promise<number> {
  const outputs = files.map((file) => {
    const format = exportFormatOf(file);
    if (!format)
      throw unknownFormat(
        file,
        EXPORT_FORMATS.map(({ ending }) => ending),
      );
    checkOutput(file, inputs);
    return { file, format };
  });
  return async (result, report) => {
    const plan = { ...result, title: parse(inputs[0]).name, now: new Date(), onWarning: warn };
    // One output that fails must not lose the others, nor the report.
    const failures: InputError[] = [];
    for (const { file, format } of outputs) {
      try {
        writeAtomically(file, await format.render(plan));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        failures.push(new InputError(error.reason, error.fix, { file }));
      }
    }
    process.stdout.write(report);
    for (const failure of failures) tell(`error: ${failure.message}`);
    if (failures.length > 0) return EXIT.badInput;
    return result.score.legal ? EXIT.legal : EXIT.violated;
  };
}

function unknownFormat(file: string, endings: readonly string[]): InputError {
  const extension = extname(file).toLowerCase();
  const reason = extension ? `Cannot write the format "${extension}"` : 'The name has no extension';
  const choice = [endings.slice(0, -1).join(', '), endings.at(-1)].filter(Boolean).join(' or ');
  return new InputError(reason, `End the name in ${choice}`, { file });
}
