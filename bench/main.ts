import { resolve } from 'node:path';
import { Command, CommanderError } from 'commander';
import { InputError } from '../models/input-error.js';
import { MAX_SEED, MAX_THREADS, once, positive, wholeNumber } from '../lib/cli/arguments.js';
import { EXIT, tell, tolerateClosedPipes } from '../lib/cli/terminal.js';
import { REPLAN_CASE } from './absences.js';
import { folderCases, generatedCases, writeCases } from './cases.js';
import { runReplans, runSolves } from './runs.js';
import { SUITE } from './suite.js';

interface Flags {
  readonly timeLimit: number;
  readonly threads?: number;
  readonly seed?: readonly number[];
  readonly only?: string;
  readonly write?: string;
}

const GENERATED = [...Object.keys(SUITE), REPLAN_CASE].join(', ');

/** npm starts scripts in the package's folder, but a path is meant from where it was typed. */
const typedPath = (path: string): string => resolve(process.env.INIT_CWD ?? '.', path);

function matcher(pattern: string): (name: string) => boolean {
  const source = pattern.replace(/[.+?^${}()|[\]\\]/g, '\\$&').replaceAll('*', '.*');
  // A file's extension may be left out.
  const expression = new RegExp(`^${source}(\\.\\w+)?$`);
  return (name) => expression.test(name);
}

async function bench(folder: string | undefined, { only = '*', write, seed = [1], ...limits }: Flags): Promise<void> {
  if (folder !== undefined && write !== undefined) {
    throw new InputError('--write saves generated problems, but a folder is given', 'Leave one of them out');
  }
  const wanted = matcher(only);
  const cases = folder === undefined ? generatedCases(wanted) : folderCases(typedPath(folder), wanted);
  const replans = folder === undefined && write === undefined && wanted(REPLAN_CASE);
  if (cases.length === 0 && !replans) {
    const fix = folder === undefined ? `The cases are ${GENERATED}; the last cannot be written` : 'Check the folder';
    throw new InputError(`No problem matches "${only}"`, fix);
  }
  if (write !== undefined) return writeCases(cases, typedPath(write));

  const settings = { ...limits, seeds: seed };
  const faults = (cases.length > 0 ? await runSolves(cases, settings) : 0) + (replans ? await runReplans(settings) : 0);
  if (faults > 0) {
    tell(`Faulty runs: ${faults}`);
    process.exitCode = EXIT.violated;
  }
}

const program = new Command('npm run bench --')
  .description('Solve generated problems with a planted optimum, or a folder of problems. Every result is validated.')
  .argument('[folder]', 'problem files, and optionally reference.csv with the columns file and reference')
  .option('--time-limit <seconds>', 'for each run', positive, 10)
  .option('--threads <n>', 'search threads (default: as for solve)', wholeNumber(1, MAX_THREADS))
  .option('--seed <n>', "the solver's seed; may be repeated (default: 1)", (text, earlier: number[] = []) => [
    ...earlier,
    wholeNumber(0, MAX_SEED)(text),
  ])
  .option('--only <pattern>', 'the cases of this name, in which * stands for any text', once)
  .option('--write <folder>', 'save the generated problems as GES, and run nothing', once)
  .addHelpText('after', `\nGenerated cases: ${GENERATED}`)
  .exitOverride()
  .action(bench);

tolerateClosedPipes();
try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof InputError) tell(`error: ${error.message}`);
  else if (!(error instanceof CommanderError)) throw error;
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : EXIT.badInput;
}
