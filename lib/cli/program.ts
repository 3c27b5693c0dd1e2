import { createRequire } from 'node:module';
import { Command, InvalidArgumentError, Option } from 'commander';
import type { SolveFlags } from './solve.js';
import { printableLines } from './terminal.js';

const MAX_SEED = 2 ** 32 - 1;
const MAX_THREADS = 64;

const EXIT_HELP = `
Exit status:
  0  every hard rule is kept
  1  hard rules are broken (the schedule is still written)
  2  bad input or usage`;

/** The commands and their flags. Each command's code loads only when it runs, which keeps start-up quick. */
export function program(): Command {
  // The path is that of the built file, in dist/lib/cli.
  const { version } = createRequire(import.meta.url)('../../../package.json') as { version: string };
  const root = new Command('shiftwright')
    .description('Design shifts and schedule breaks for a problem in the GES XML format.')
    .version(version)
    .exitOverride()
    .configureOutput({ outputError: (text, write) => write(printableLines(text)) })
    .showHelpAfterError('Run with --help for usage.')
    .addHelpText('afterAll', EXIT_HELP);

  root
    .command('solve')
    .description('choose shifts and head counts, and place every break')
    .argument('<problem>', 'problem file')
    .option('--time-limit <seconds>', 'stop after this long (default: when optimal or no longer improving)', positive)
    .option('--work-limit <units>', 'stop after this much work, about a second a unit; repeats exactly', positive)
    .option('--seed <n>', 'random seed (default: 1)', wholeNumber(0, MAX_SEED))
    .option('--threads <n>', 'search threads (default: the cores, at most 4)', wholeNumber(1, MAX_THREADS))
    .addOption(new Option('--solver <engine>', 'LP/MIP engine').choices(['highs', 'js']).default('highs'))
    .option('--out <file>', 'write the schedule (.json); may be repeated', collect)
    .action(async (file: string, flags: SolveFlags) => {
      process.exitCode = await (await import('./solve.js')).runSolve(file, flags);
    });

  root
    .command('check')
    .description('score any schedule, rule by rule')
    .argument('<problem>', 'problem file')
    .argument('<schedule>', 'schedule file (.json)')
    .option('--json', 'print the score as JSON, with every violation')
    .action(async (problem: string, schedule: string, flags: { json?: boolean }) => {
      process.exitCode = (await import('./check.js')).runCheck(problem, schedule, flags);
    });

  root
    .command('convert')
    .description('write a problem as GES XML')
    .argument('<file>', 'problem file')
    .requiredOption('--out <file>', 'the file to write (.xml)', once)
    .action(async (file: string, flags: { out: string }) => (await import('./convert.js')).runConvert(file, flags));

  return root;
}

function positive(text: string): number {
  const value = Number(text);
  if (Number.isFinite(value) && value > 0) return value;
  throw new InvalidArgumentError('Give a number above 0, such as 30 or 2.5.');
}

function wholeNumber(min: number, max: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${min} to ${max}.`);
  };
}

function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

function once(value: string, earlier: string | undefined): string {
  if (earlier !== undefined) throw new InvalidArgumentError('Give this option only once.');
  return value;
}
