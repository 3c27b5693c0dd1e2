import { loadProblem } from './inputs.js';
import { prepareOutput, PROBLEM_FORMATS } from './outputs.js';

export function runConvert(file: string, { out }: { readonly out: string }): void {
  const write = prepareOutput(out, PROBLEM_FORMATS, [file]);
  write(loadProblem(file));
}
